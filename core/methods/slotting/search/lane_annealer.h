#pragma once

#include "core/base/random.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/move_limit.h"
#include "core/methods/slotting/search/priced_plan.h"

namespace reslot {

/// Simulated annealing of a plan under the LaneModel.
///
/// A step prices one SKU in every lane at once. With the prices that other SKUs had when it was their turn,
/// it picks the most promising of many swaps, and only that one is evaluated exactly.
class LaneAnnealer {
public:
    /// All that it refers to must outlive it, and the plan must obey the rules.
    LaneAnnealer(const Rules& rules, const TourSet& tours, const LaneModel& model, const SlotCosts& costs,
                 const Plan& start, Random random, MoveLimit* limit = nullptr);

    /// `heat` is on a scale that is the same for all floors and orders: groups of SKUs come apart above about
    /// 5, and below about 0.1 only chance differences are left to fit.
    /// With `truth`, which must be at the same plan, the model only proposes, and the true lengths decide.
    void step(double heat, PlanWalking* truth = nullptr);
    /// From now on. They must outlive it.
    void useCosts(const SlotCosts& costs) { priced_.useCosts(costs); }
    const Plan& plan() const { return priced_.occupancy().plan(); }
    const IdVector<SkuId, float>& depthCosts() const { return priced_.depthCosts(); }
    /// How the model's cost has changed by the swaps so far.
    double change() const { return change_; }

private:
    /// These two give a place with the change that it promises.
    std::pair<PlaceId, float> guessFor(SkuId sku, PlaceId place);
    std::pair<PlaceId, float> mostPromisingPlaceFor(SkuId sku);

    /// For leaving today's slots, and for the arrangement.
    float surchargeFor(SkuId sku, PlaceId place) {
        const Occupancy& occupancy = priced_.occupancy();
        return (limit_ != nullptr ? limit_->priceOfSwap(occupancy, sku, place) : 0) +
               static_cast<float>(
                   arrangement_.changeOfSwap(sku, occupancy.slotOf(place), occupancy.skuAt(place)));
    }

    PricedPlan priced_;
    PricedArrangement arrangement_;
    /// Null for a whole plan.
    MoveLimit* limit_;
    Random random_;

    std::vector<SkuId> turns_;
    std::size_t turn_ = 0;
    Metres metresPerHeat_;
    double change_ = 0;
};

} // namespace reslot
