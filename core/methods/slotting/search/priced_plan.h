#pragma once

#include "core/methods/slotting/search/lane_model.h"
#include "core/methods/slotting/search/lane_pricer.h"
#include "core/methods/slotting/search/slot_costs.h"

namespace reslot {

/// A plan under the LaneModel, with each SKU's price in every lane as it was when last worked out.
class PricedPlan {
public:
    /// The rules, the tours and the costs must outlive it.
    PricedPlan(const Rules& rules, const TourSet& tours, const LaneModel& model, const SlotCosts& costs,
               const Plan& start);

    const Occupancy& occupancy() const { return occupancy_; }
    const IdVector<SkuId, float>& depthCosts() const { return depthCosts_; }
    const SlotCosts& costs() const { return *costs_; }
    void useCosts(const SlotCosts& costs) { costs_ = &costs; }
    bool isInOwnLane(SkuId sku, PlaceId place) const { return places_[place].lane == laneOf(sku); }

    void reprice(SkuId sku) { pricer_->priceEveryLane(sku, laneOf(sku), {&prices_[row(sku)], laneCount_}); }
    /// For each place, what it would change if the SKU took it, and whoever is there took its own. By the
    /// prices at hand. Many are guessed at once, so that the processor waits for their memory side by side.
    void guessChanges(SkuId sku, std::span<const PlaceId> places, std::span<float> changes) const;
    /// The same for one place and without error, for the SKU that was repriced last.
    double exactChange(SkuId sku, PlaceId place) const;

    void swap(SkuId sku, PlaceId place);

private:
    LanePricer::Lane laneOf(SkuId sku) const { return places_[occupancy_.placeOf(sku)].lane; }
    std::size_t row(SkuId sku) const { return indexOf(sku) * laneCount_; }
    /// For depth, and the costs of the slots.
    float changeOnShelves(SkuId sku, PlaceId place) const {
        const PlaceId own = occupancy_.placeOf(sku);
        const SkuId displaced = occupancy_.skuAt(place);
        return (depthCosts_[sku] - (displaced == noSku ? 0 : depthCosts_[displaced])) *
                   (places_[place].depth - places_[own].depth) +
               costs_->changeOfSwap(sku, occupancy_.slotOf(own), occupancy_.slotOf(place), displaced);
    }

    Occupancy occupancy_;
    std::unique_ptr<LanePricer> pricer_;
    std::size_t laneCount_;
    IdVector<SkuId, float> depthCosts_;
    const SlotCosts* costs_;
    IdVector<PlaceId, LanePricer::Position> places_;
    /// A row for each SKU, and one of zeros for a free place.
    std::vector<float> prices_;
};

} // namespace reslot
