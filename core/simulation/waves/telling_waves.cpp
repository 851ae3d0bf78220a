#include "core/simulation/waves/telling_waves.h"

#include "core/simulation/waves/move_outcome.h"
#include "core/simulation/waves/replay.h"

#include <algorithm>

namespace reslot {

std::size_t typicalLateWave(const Trace& trace) {
    const auto shareLeft = [](const Pair<Work>& work) {
        return work.policy.distance / std::max<Metres>(work.baseline.distance, 1e-9);
    };
    const Pair<Work> all = trace.totalOf(trace.waveCount());
    const Metres usual =
        std::max<Metres>(all.baseline.distance / static_cast<double>(trace.waveCount()), 1e-9);
    const std::size_t first = trace.waveCount() * 3 / 4;
    const auto oddnessOf = [&](std::size_t wave) {
        return wave < trace.waveCount() ? std::abs(shareLeft(trace.workIn(wave)) - shareLeft(all)) : 1.0;
    };
    return std::ranges::min(
        IdRange<std::size_t>(first, trace.waveCount() - first).toVector(), {}, [&](std::size_t wave) {
            // A point of saving counts as much as a tenth of the length. Playback goes on from here, so the
            // next waves count a little too.
            const double next = oddnessOf(wave + 1) + oddnessOf(wave + 2) + oddnessOf(wave + 3);
            return 10 * oddnessOf(wave) + std::abs(trace.workIn(wave).baseline.distance / usual - 1) +
                   0.4 * next;
        });
}

std::optional<std::size_t> tellingMove(const Trace& trace) {
    const std::span<const Move> moves = trace.moves();
    if (moves.empty()) {
        return std::nullopt;
    }
    const Floor& floor = *trace.setup().floor;
    const auto merit = [&](std::size_t move) {
        const bool isAlone = trace.movesIn(trace.waveOfMove(move)).size() == 1;
        return std::pair(isAlone,
                         floor.distanceFromDepot(moves[move].from) - floor.distanceFromDepot(moves[move].to));
    };
    constexpr std::size_t mostTried = 12;
    std::vector<std::size_t> candidates =
        IdRange<std::size_t>(moves.size() / 2, moves.size() - moves.size() / 2).toVector();
    std::ranges::stable_sort(candidates, std::greater(), merit);
    candidates.resize(std::min(candidates.size(), mostTried));

    Replay replay(trace, 1);
    const auto wavesToPayBack = [&](std::size_t move) {
        replay.seek(trace.waveOfMove(move));
        const MoveOutcome outcome =
            outcomeOf(move, ComparedRun::Policy, trace, replay.stock(ComparedRun::Policy));
        return outcome.paidBackIn ? *outcome.paidBackIn - replay.wave() : trace.waveCount();
    };
    std::vector<std::size_t> waits;
    std::ranges::transform(candidates, std::back_inserter(waits), wavesToPayBack);
    return candidates[std::ranges::min_element(waits) - waits.begin()];
}

} // namespace reslot
