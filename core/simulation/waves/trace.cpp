#include "core/simulation/waves/trace.h"

namespace reslot {

void Trace::append(const TraceChunk& chunk) {
    for (const WaveRecord& wave : chunk.waves) {
        waves_.push_back(wave);
        if (timeSavedOver(waves_.size()) <= 0) {
            wavesUntilAhead_ = waves_.size();
        }
    }
    for (const Contender contender : bothContenders) {
        tours_[contender].insert(tours_[contender].end(), chunk.tours[contender].begin(),
                                 chunk.tours[contender].end());
        moves_[contender].insert(moves_[contender].end(), chunk.moves[contender].begin(),
                                 chunk.moves[contender].end());
    }
    snapshots_.insert(snapshots_.end(), chunk.snapshots.begin(), chunk.snapshots.end());
    figures_ = chunk.figures;
}

Pair<Work> Trace::workIn(std::size_t wave) const {
    const Pair<Work> before = totalOf(wave);
    const Pair<Work> after = totalOf(wave + 1);
    return {after.baseline - before.baseline, after.policy - before.policy};
}

Seconds Trace::timeSavedOver(std::size_t waves) const {
    const Pair<Work> total = totalOf(waves);
    return setup_->labour.timeFor(total.baseline) - setup_->labour.timeFor(total.policy);
}

std::optional<std::size_t> Trace::paybackWave() const {
    return wavesUntilAhead_ < waves_.size() ? std::optional(wavesUntilAhead_ + 1) : std::nullopt;
}

std::span<const TourRecord> Trace::toursIn(std::size_t wave, Contender contender) const {
    const std::span<const TourRecord> all = tours_[contender];
    return all.empty() ? all : all.subspan(totalOf(wave)[contender].tours, workIn(wave)[contender].tours);
}

std::span<const Move> Trace::movesIn(std::size_t wave, Contender contender) const {
    return moves(contender).subspan(movesBefore(wave, contender), workIn(wave)[contender].moves);
}

std::size_t Trace::waveOfMove(std::size_t move, Contender contender) const {
    const auto movesUpTo = [contender](const WaveRecord& wave) {
        return static_cast<std::size_t>(wave.total[contender].moves);
    };
    return std::ranges::upper_bound(waves_, move, {}, movesUpTo) - waves_.begin();
}

const Snapshot& Trace::snapshotFor(std::size_t wave) const {
    const auto waveOf = [](const std::shared_ptr<const Snapshot>& snapshot) { return snapshot->policy.wave; };
    return **(std::ranges::upper_bound(snapshots_, wave, {}, waveOf) - 1);
}

} // namespace reslot
