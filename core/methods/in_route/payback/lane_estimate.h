#pragma once

#include "core/methods/in_route/payback/move_pricer.h"
#include "core/methods/in_route/payback/reach.h"

namespace reslot {

/// A quick guess at what one SKU would save in each lane, to find the few moves that are worth a replay.
///
/// It charges an order a lane's length for each lane that it enters, and there and back for how far out it
/// reaches. Depth in the lane counts by the chance that this pick is the one at which the picker turns round.
class LaneEstimate {
public:
    explicit LaneEstimate(const MovePricer& pricer);

    void compute(SkuId sku);

    /// If the SKU stood at the entrance of the lane.
    Metres savingAtEntrance(LaneId lane) const { return costAtHome_ - costs_[lane]; }
    /// What each metre further into a lane takes off that.
    double lossPerMetreDeep() const { return perMetreDeep_; }

private:
    const Floor& floor_;
    const MovePricer& pricer_;
    std::unique_ptr<Reach> reach_;
    std::vector<LaneId> others_;
    IdVector<LaneId, double> enteredAnyway_;
    IdVector<LaneId, Metres> costs_;
    Metres costAtHome_ = 0;
    double perMetreDeep_ = 0;
};

} // namespace reslot
