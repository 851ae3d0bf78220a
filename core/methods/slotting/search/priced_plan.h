#pragma once

#include "core/methods/slotting/search/lane_masks.h"
#include "core/methods/slotting/search/lane_model.h"

namespace reslot {

/// A plan under the LaneModel, with each SKU's price in every lane as it was when last worked out.
class PricedPlan {
public:
    /// The rules and the tours must outlive it.
    PricedPlan(const Rules& rules, const TourSet& tours, const LaneModel& model, const Plan& start);

    const Occupancy& occupancy() const { return occupancy_; }
    const IdVector<SkuId, float>& depthCosts() const { return depthCosts_; }
    bool isInOwnLane(SkuId sku, PlaceId place) const { return places_[place].lane == laneOf(sku); }

    void reprice(SkuId sku) {
        masks_.priceEveryLane(sku, laneOf(sku), {&prices_[row(sku)], masks_.bitCount()});
    }
    /// What it would change if the SKU took the place, and whoever is there took its own. By the prices at
    /// hand.
    float guessedChange(SkuId sku, PlaceId place) const {
        const SkuId displaced = occupancy_.skuAt(place);
        const LaneMasks::Bit other = places_[place].lane;
        const float opposite =
            displaced == noSku ? 0 : prices_[row(displaced) + laneOf(sku)] - prices_[row(displaced) + other];
        return prices_[row(sku) + other] + opposite + changeOnShelves(sku, place);
    }
    /// The same without error, for the SKU that was repriced last.
    double exactChange(SkuId sku, PlaceId place) const;
    /// The part of it that is time spent reaching for levels, as the walk that takes as long.
    float changeOfReach(SkuId sku, PlaceId place) const;
    /// If the best place of its best lane were free.
    float bestConceivableChange(SkuId sku) const;
    void swap(SkuId sku, PlaceId place);

private:
    struct Place {
        LaneMasks::Bit lane = 0;
        float depth = 0;
        /// The walk that takes as long as reaching for its level.
        float reach = 0;
    };

    LaneMasks::Bit laneOf(SkuId sku) const { return places_[occupancy_.placeOf(sku)].lane; }
    std::size_t row(SkuId sku) const { return indexOf(sku) * masks_.bitCount(); }
    /// For depth and level.
    float changeOnShelves(SkuId sku, PlaceId place) const {
        const Place& from = places_[occupancy_.placeOf(sku)];
        const auto changeFor = [&](SkuId one) {
            return one == noSku ? 0
                                : depthCosts_[one] * (places_[place].depth - from.depth) +
                                      picks_[one] * (places_[place].reach - from.reach);
        };
        return changeFor(sku) - changeFor(occupancy_.skuAt(place));
    }

    Occupancy occupancy_;
    LaneMasks masks_;
    IdVector<SkuId, float> depthCosts_;
    IdVector<SkuId, float> picks_;
    IdVector<PlaceId, Place> places_;
    std::vector<float> prices_;
};

} // namespace reslot
