#pragma once

#include "core/evaluation/picker.h"
#include "core/simulation/waves/footfall.h"
#include "core/simulation/waves/trace.h"

#include <deque>

namespace reslot {

/// Goes to any wave of a trace, and works out its tours and its stock again.
///
/// A wave just ahead is reached by walking on; any other from the snapshot before it.
class Replay {
public:
    /// The trace must outlive the replay, and may grow meanwhile. Picks are counted over the `recentOrders`
    /// up to the current wave's last, and traffic over the waves that hold about as many.
    Replay(const Trace& trace, std::size_t recentOrders);

    /// `wave` is one that the trace has.
    void seek(std::size_t wave);

    std::size_t wave() const { return wave_; }
    std::span<const Tour> tours(ComparedRun comparedRun) const { return runs_[comparedRun].tours; }
    /// With this wave's picks taken and its moves made, and its deliveries still to come.
    const Stock& stock(ComparedRun comparedRun) const {
        return runs_[comparedRun].picker.warehouse().stock();
    }

    /// After this wave's picks. Null without sizes.
    const PickFaces* faces(ComparedRun comparedRun) const {
        return runs_[comparedRun].picker.warehouse().faces();
    }

    /// Counted by SKU, so that a moved SKU takes its heat along. Warm-up orders count too.
    const IdVector<SkuId, int>& recentPicks() const { return recentPicks_; }
    std::size_t recentOrderCount() const { return pickedUntil_ - pickedFrom_; }
    /// How many of the recent tours entered each lane.
    const IdVector<LaneId, int>& recentTraffic(ComparedRun comparedRun) const {
        return runs_[comparedRun].traffic;
    }
    std::size_t recentTourCount(ComparedRun comparedRun) const { return runs_[comparedRun].recentTours; }
    /// Where the recent tours walked. Stairs are left out.
    std::vector<Footfall> recentFootfall(ComparedRun comparedRun) const;

private:
    struct RecentWave {
        /// Once for each tour that entered it.
        std::vector<LaneId> lanes;
        std::vector<Segment> legs;
        std::size_t tours = 0;
    };

    struct RunState {
        RunState(const Setup& setup, ComparedRun comparedRun)
            : picker(workModelOf(setup, comparedRun), setup.startingStock[comparedRun]),
              singly(picker.batcher(*setup.orders, setup.waves.orders(), {})),
              traffic(setup.floor->lanes().size()) {}

        Picker picker;
        /// For the waves whose batches the trace does not keep.
        Batcher singly;
        std::vector<Tour> tours;
        /// Oldest first.
        std::deque<RecentWave> recent;
        IdVector<LaneId, int> traffic;
        std::size_t recentTours = 0;
    };

    void restore(const Snapshot& snapshot);
    void walkNextWave(bool isRecent);
    void walkTours(ComparedRun comparedRun, bool inFull);
    void countTraffic(RunState& state) const;
    void countPicksUntil(std::size_t endOrder);

    const Trace& trace_;
    std::size_t recentOrders_;
    std::size_t recentWaves_;
    Pair<RunState> runs_;
    std::size_t wave_ = 0;
    std::size_t nextWave_ = 0;
    bool deliveriesDue_ = false;
    IdVector<SkuId, int> recentPicks_;
    std::size_t pickedFrom_ = 0;
    std::size_t pickedUntil_ = 0;
};

} // namespace reslot
