#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// What a SKU costs in a slot apart from its tours, as the walk that takes as long. Whatever else depends on
/// only one SKU and one slot belongs here.
///
/// One part is the time for the slot's level. The other pulls each SKU towards the depot by its picks: with
/// few orders, what sells together is mostly chance, and frequency is the safer guide.
class SlotCosts {
public:
    /// `pull` is the metres that a pick is charged for each metre from the depot.
    SlotCosts(const SlottingProblem& problem, const TourSet& tours, double pull);

    /// The pull that suits so much evidence.
    static double pullFor(const TourSet& tours, const SlottingProblem& problem);
    static SlotCosts forLearningFrom(const TourSet& tours, const SlottingProblem& problem) {
        return {problem, tours, pullFor(tours, problem)};
    }

    float of(SkuId sku, SlotId slot) const { return picks_[sku] * perPick_[slot]; }
    /// If the SKU goes from one slot to the other, and `displaced`, which may be noSku, the opposite way.
    float changeOfSwap(SkuId sku, SlotId from, SlotId to, SkuId displaced) const {
        return (picks_[sku] - (displaced == noSku ? 0 : picks_[displaced])) * (perPick_[to] - perPick_[from]);
    }
    Metres of(const Plan& plan) const;

private:
    IdVector<SkuId, float> picks_;
    IdVector<SlotId, float> perPick_;
};

} // namespace reslot
