#pragma once

#include "core/methods/routing/router.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/demand/tour_set.h"

namespace reslot {

/// The weighted length of the tours from `first` up to `end`, each routed afresh.
Metres walkingFor(const Plan& plan, const TourSet& tours, Router& router, std::size_t first, std::size_t end);
inline Metres walkingFor(const Plan& plan, const TourSet& tours, Router& router) {
    return walkingFor(plan, tours, router, 0, tours.size());
}

/// One SKU goes to a slot, and another, if there is one, takes the slot that it leaves.
struct Swap {
    SkuId sku{};
    SlotId to{};
    SkuId displaced = noSku;
};

/// What the swap would add to the tours' weighted length. For many swaps in a row, PlanWalking is twice as
/// fast.
Metres walkingChange(const Plan& plan, const Swap& swap, const TourSet& tours, Router& router);

/// The true length of many tours under a plan that changes swap by swap. A swap routes again only the tours
/// that hold one of its SKUs.
class PlanWalking {
public:
    /// The references must outlive it.
    PlanWalking(const Plan& plan, const TourSet& tours, Router& router);

    Metres total() const { return total_; }
    /// What the swap would add to the total.
    Metres evaluate(const Swap& swap) { return evaluateUpTo(swap, std::numeric_limits<Metres>::max()); }
    /// The same, but once a sample of its tours shows that it will almost surely add more than `allowed`, it
    /// gives up and returns a guess that is more. Such a swap must not be applied.
    Metres evaluateUpTo(const Swap& swap, Metres allowed);
    /// Makes the swap that was evaluated last.
    void apply();
    /// Whatever stands there. `to` may be noSlot.
    void relocate(SkuId sku, SlotId to) {
        evaluate({sku, to});
        apply();
    }

private:
    Metres lengthOf(std::size_t tour);
    void exchangeSpots(const Swap& swap, SpotId skuGets, SpotId displacedGets);

    const TourSet& tours_;
    Router& router_;
    IdVector<SkuId, SpotId> spots_;
    std::vector<Metres> lengths_;
    Metres total_ = 0;
    Swap evaluated_;
    Metres change_ = 0;
    std::vector<std::uint32_t> changedTours_;
    std::vector<Metres> newLengths_;
    std::vector<SpotId> stops_;
};

} // namespace reslot
