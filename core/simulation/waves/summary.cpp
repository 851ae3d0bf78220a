#include "core/simulation/waves/summary.h"

#include "core/base/estimate.h"

#include <algorithm>

namespace reslot {
namespace {

double percent(double part, double whole) {
    return whole > 0 ? 100 * part / whole : 0;
}

} // namespace

Summary summarise(const Trace& trace, std::size_t waves) {
    Summary summary = summarise(trace.totalOf(waves), trace.setup().labour);
    summary.waves = waves;
    return summary;
}

Summary summarise(const Pair<Work>& work, const Labour& labour) {
    Summary summary;
    summary.work = work;
    const auto& [baseline, policy] = summary.work;
    summary.hours = {labour.hoursFor(baseline), labour.hoursFor(policy)};
    summary.walkingSaved = baseline.distance - policy.distance;
    summary.walkingSavedPercent = percent(summary.walkingSaved.value(), baseline.distance.value());
    summary.hoursMoving = labour.hoursFor({.moves = policy.moves});
    summary.hoursSaved = summary.hours.baseline - summary.hours.policy;
    summary.hoursSavedPercent = percent(summary.hoursSaved, summary.hours.baseline);
    const Seconds beforeMoves = summary.walkingSaved / labour.walkingSpeed + baseline.reaching -
                                policy.reaching +
                                labour.timeFor({.refilling = baseline.refilling - policy.refilling,
                                                .reservePicks = baseline.reservePicks - policy.reservePicks});
    if (policy.moves > baseline.moves && beforeMoves > 0) {
        summary.breakEvenMoveTime = beforeMoves / static_cast<double>(policy.moves - baseline.moves);
    }
    return summary;
}

SummaryRanges rangesOf(const Trace& trace) {
    const std::size_t blocks = std::min(trace.waveCount(), blocksForChance);
    std::vector<double> sizes;
    std::vector<double> metres;
    std::vector<double> hours;
    for (std::size_t block = 0; block < blocks; ++block) {
        const Summary before = summarise(trace, block * trace.waveCount() / blocks);
        const Summary after = summarise(trace, (block + 1) * trace.waveCount() / blocks);
        sizes.push_back((after.work.baseline.distance - before.work.baseline.distance).value());
        metres.push_back((after.walkingSaved - before.walkingSaved).value());
        hours.push_back(after.hoursSaved - before.hoursSaved);
    }
    const double walked = trace.totalOf(trace.waveCount()).baseline.distance.value();
    return {sumOverTime(metres, sizes).range().times(walked > 0 ? 100 / walked : 0),
            sumOverTime(hours, sizes).range()};
}

} // namespace reslot
