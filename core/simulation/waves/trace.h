#pragma once

#include "core/evaluation/saving.h"

namespace reslot {

struct WaveRecord {
    /// The work of all waves up to and including this one.
    Pair<Work> total;
    /// Null where every order is simply one tour. A search by the clock could not be repeated.
    Pair<std::shared_ptr<const std::vector<Batch>>> batches;
};

/// One tour of a run that has a policy.
struct TourRecord {
    Direction direction = Direction::Forward;
    std::uint8_t moveCount = 0;
};

/// Both warehouses at the start of a wave.
using Snapshot = Pair<Warehouse::State>;

/// What a run has added since it last reported. It travels between threads as a value.
struct TraceChunk {
    std::vector<WaveRecord> waves;
    Pair<std::vector<TourRecord>> tours;
    Pair<std::vector<Move>> moves;
    std::vector<std::shared_ptr<const Snapshot>> snapshots;
    /// What the policy has measured about itself so far.
    std::vector<Figure> figures;
    /// See Trace::planChange().
    Seconds planChange = 0;
};

/// The record of a run so far: each wave's totals and moves, and a snapshot now and then. Paths are not kept;
/// Replay works them out again.
class Trace {
public:
    explicit Trace(std::shared_ptr<const Setup> setup)
        : setup_(std::move(setup)), labour_(setup_->labour()) {}

    void append(const TraceChunk& chunk);

    const Setup& setup() const { return *setup_; }
    const Labour& labour() const { return labour_; }
    std::size_t waveCount() const { return waves_.size(); }
    bool isComplete() const { return waves_.size() == setup_->waveCount(); }

    /// The work of the first so many waves.
    Pair<Work> totalOf(std::size_t waves) const {
        return waves == 0 ? Pair<Work>() : waves_[waves - 1].total;
    }
    Pair<Work> workIn(std::size_t wave) const;
    /// What a crew takes to change the left floor's slots into the right one's. It is 0 unless plans are
    /// played.
    Seconds planChange() const { return planChange_; }
    /// What the right floor has saved over the first so many waves, net of its moves and of that change.
    Saving savingOver(std::size_t waves) const;
    Saving saving() const { return savingOver(waveCount()); }
    /// The longest that a move in route could take and still pay. None unless the right floor makes more of
    /// them, and they save time.
    std::optional<Seconds> breakEvenMoveTime() const;
    /// Null where every order is simply one tour.
    const std::vector<Batch>* batchesIn(std::size_t wave, ComparedRun comparedRun) const {
        return waves_[wave].batches[comparedRun].get();
    }
    /// Empty for a run that makes no moves.
    std::span<const TourRecord> toursIn(std::size_t wave,
                                        ComparedRun comparedRun = ComparedRun::Policy) const;
    /// The number of waves after which the time saved stays above zero; none if it is not above zero now.
    std::optional<std::size_t> paybackWave() const;

    std::span<const Move> moves(ComparedRun comparedRun = ComparedRun::Policy) const {
        return moves_[comparedRun];
    }
    std::span<const Move> movesIn(std::size_t wave, ComparedRun comparedRun = ComparedRun::Policy) const;
    std::size_t movesBefore(std::size_t wave, ComparedRun comparedRun = ComparedRun::Policy) const {
        return static_cast<std::size_t>(totalOf(wave)[comparedRun].moves);
    }
    std::size_t waveOfMove(std::size_t move, ComparedRun comparedRun = ComparedRun::Policy) const;

    /// The latest snapshot that is not after the wave. There is one as soon as there is a wave.
    const Snapshot& snapshotFor(std::size_t wave) const;
    const std::vector<Figure>& figures() const { return figures_; }

private:
    std::shared_ptr<const Setup> setup_;
    Labour labour_;
    Seconds planChange_ = 0;
    std::vector<WaveRecord> waves_;
    Pair<std::vector<TourRecord>> tours_;
    Pair<std::vector<Move>> moves_;
    std::vector<std::shared_ptr<const Snapshot>> snapshots_;
    std::vector<Figure> figures_;
    std::size_t wavesUntilAhead_ = 0;
};

} // namespace reslot
