#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

#include <memory>

namespace reslot {

/// What pickers lose by waiting for each other at narrow lanes, under a plan that changes swap by swap.
///
/// Each lane is taken as a queue with one server. It is busy for a time in proportion to its picks, and the
/// wait grows steeply with that. So best sellers that share a lane cost more than they do apart.
class LaneCrowding {
public:
    struct Terms {
        /// Null unless the problem has narrow lanes and several pickers.
        static std::shared_ptr<const Terms> of(const SlottingProblem& problem, const TourSet& tours);

        /// As the walk that would take as long, if a lane is busy for so many seconds in all.
        double waitingAt(double busy) const;

        const Floor* floor = nullptr;
        IdVector<SkuId, float> picks;
        /// With its share of the walk through the lane. 0 for a wide lane.
        IdVector<LaneId, double> secondsPerPick = {};
        double walkingSpeed = 1;
        /// The chance of finding another picker in a lane, for each second that it is busy.
        double chancePerSecond = 0;
    };

    LaneCrowding(std::shared_ptr<const Terms> terms, const Plan& plan);

    /// In metres, as is the change.
    double cost() const;
    /// If the SKU went there, and `displaced`, which may be noSku, the opposite way.
    double changeOfSwap(SkuId sku, SlotId to, SkuId displaced) const;
    void swap(SkuId sku, SlotId to, SkuId displaced);

private:
    double picksCarriedBy(SkuId sku, SkuId displaced) const {
        return terms_->picks[sku] - (displaced == noSku ? 0 : terms_->picks[displaced]);
    }
    double costOf(LaneId lane, double picks) const {
        return terms_->waitingAt(picks * terms_->secondsPerPick[lane]);
    }
    void addPicks(SlotId slot, double picks);

    std::shared_ptr<const Terms> terms_;
    Plan plan_;
    IdVector<LaneId, double> picksIn_;
};

} // namespace reslot
