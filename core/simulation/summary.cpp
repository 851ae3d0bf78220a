#include "core/simulation/summary.h"

namespace reslot {
namespace {

double percent(double part, double whole) {
    return whole > 0 ? 100 * part / whole : 0;
}

} // namespace

Summary summarise(const Trace& trace, std::size_t waves) {
    const Labour& labour = trace.setup().labour;
    Summary summary;
    summary.waves = waves;
    summary.work = trace.totalOf(waves);
    const auto& [baseline, policy] = summary.work;
    summary.hours = {labour.hoursFor(baseline), labour.hoursFor(policy)};
    summary.walkingSaved = baseline.distance - policy.distance;
    summary.walkingSavedPercent = percent(summary.walkingSaved, baseline.distance);
    summary.hoursMoving = labour.hoursFor({.moves = policy.moves});
    summary.hoursSaved = summary.hours.baseline - summary.hours.policy;
    summary.hoursSavedPercent = percent(summary.hoursSaved, summary.hours.baseline);
    if (policy.moves > 0 && summary.walkingSaved > 0) {
        summary.breakEvenMoveTime =
            summary.walkingSaved / labour.walkingSpeed / static_cast<double>(policy.moves);
    }
    return summary;
}

} // namespace reslot
