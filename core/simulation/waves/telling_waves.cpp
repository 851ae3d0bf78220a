#include "core/simulation/waves/telling_waves.h"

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
    return std::ranges::min(IdRange<std::size_t>(first, trace.waveCount() - first).toVector(), {},
                            [&](std::size_t wave) {
                                // A point of saving counts as much as a tenth of the length.
                                const Pair<Work> work = trace.workIn(wave);
                                return 10 * std::abs(shareLeft(work) - shareLeft(all)) +
                                       std::abs(work.baseline.distance / usual - 1);
                            });
}

std::optional<std::size_t> tellingMove(const Trace& trace) {
    const std::span<const Move> moves = trace.moves();
    if (moves.empty()) {
        return std::nullopt;
    }
    const Floor& floor = *trace.setup().floor;
    const auto best = std::ranges::max_element(
        moves.begin() + std::ssize(moves) / 2, moves.end(), {}, [&](const Move& move) {
            return floor.distanceFromDepot(move.from) - floor.distanceFromDepot(move.to);
        });
    return best - moves.begin();
}

} // namespace reslot
