#include "core/simulation/waves/trace.h"

namespace reslot {

void Trace::append(const TraceChunk& chunk) {
    planChange_ = chunk.planChange;
    for (const WaveRecord& wave : chunk.waves) {
        waves_.push_back(wave);
        if (labour_.timeFor(wave.total.baseline) - labour_.timeFor(wave.total.policy) <= planChange_) {
            wavesUntilAhead_ = waves_.size();
        }
    }
    for (const ComparedRun comparedRun : bothRuns) {
        tours_[comparedRun].insert(tours_[comparedRun].end(), chunk.tours[comparedRun].begin(),
                                   chunk.tours[comparedRun].end());
        moves_[comparedRun].insert(moves_[comparedRun].end(), chunk.moves[comparedRun].begin(),
                                   chunk.moves[comparedRun].end());
    }
    snapshots_.insert(snapshots_.end(), chunk.snapshots.begin(), chunk.snapshots.end());
    figures_ = chunk.figures;
}

Pair<Work> Trace::workIn(std::size_t wave) const {
    const Pair<Work> before = totalOf(wave);
    const Pair<Work> after = totalOf(wave + 1);
    return {after.baseline - before.baseline, after.policy - before.policy};
}

Saving Trace::savingOver(std::size_t waves) const {
    const Periods periods = Periods::even({0, waves});
    Pair<Measurement> measured{{labour_, {}}, {labour_, {}}};
    for (std::size_t period = 0; period < periods.size(); ++period) {
        for (const ComparedRun comparedRun : bothRuns) {
            measured[comparedRun].work.push_back(totalOf(periods[period].end)[comparedRun] -
                                                 totalOf(periods[period].first)[comparedRun]);
        }
    }
    Saving saved = savingBetween(measured.baseline, measured.policy);
    saved.time.moving -= planChange_;
    return saved;
}

std::optional<Seconds> Trace::breakEvenMoveTime() const {
    const Pair<Work> total = totalOf(waveCount());
    Work saved = total.baseline - total.policy;
    saved.moving = 0;
    if (saved.moves >= 0 || labour_.timeFor(saved) <= 0) {
        return std::nullopt;
    }
    return labour_.timeFor(saved) / static_cast<double>(-saved.moves);
}

std::optional<std::size_t> Trace::paybackWave() const {
    return wavesUntilAhead_ < waves_.size() ? std::optional(wavesUntilAhead_ + 1) : std::nullopt;
}

std::span<const TourRecord> Trace::toursIn(std::size_t wave, ComparedRun comparedRun) const {
    const std::span<const TourRecord> all = tours_[comparedRun];
    return all.empty() ? all : all.subspan(totalOf(wave)[comparedRun].tours, workIn(wave)[comparedRun].tours);
}

std::span<const Move> Trace::movesIn(std::size_t wave, ComparedRun comparedRun) const {
    return moves(comparedRun).subspan(movesBefore(wave, comparedRun), workIn(wave)[comparedRun].moves);
}

std::size_t Trace::waveOfMove(std::size_t move, ComparedRun comparedRun) const {
    const auto movesUpTo = [comparedRun](const WaveRecord& wave) {
        return static_cast<std::size_t>(wave.total[comparedRun].moves);
    };
    return std::ranges::upper_bound(waves_, move, {}, movesUpTo) - waves_.begin();
}

const Snapshot& Trace::snapshotFor(std::size_t wave) const {
    const auto waveOf = [](const std::shared_ptr<const Snapshot>& snapshot) { return snapshot->policy.wave; };
    return **(std::ranges::upper_bound(snapshots_, wave, {}, waveOf) - 1);
}

} // namespace reslot
