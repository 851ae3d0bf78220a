#include "core/methods/slotting/search/priced_plan.h"

namespace reslot {

PricedPlan::PricedPlan(const Rules& rules, const TourSet& tours, const LaneModel& model,
                       const SlotCosts& costs, const Plan& start)
    : occupancy_(rules, start), pricer_(lanePricerFor(rules, tours, start, model)),
      laneCount_(pricer_->laneCount()), depthCosts_(model.depthCosts(tours)), costs_(&costs),
      prices_((start.size() + 1) * laneCount_) {

    for (const PlaceId place : occupancy_.places()) {
        places_.append(pricer_->positionOf(occupancy_.slotOf(place)));
    }
    for (const SkuId sku : start.ids()) {
        reprice(sku);
    }
}

void PricedPlan::guessChanges(SkuId sku, std::span<const PlaceId> places, std::span<float> changes) const {
    const std::size_t nobody = depthCosts_.size();
    const LanePricer::Lane home = laneOf(sku);
    const float* ownPrices = &prices_[row(sku)];
    for (std::size_t at = 0; at < places.size(); ++at) {
        const float* otherPrices =
            &prices_[std::min(indexOf(occupancy_.skuAt(places[at])), nobody) * laneCount_];
        const LanePricer::Lane other = places_[places[at]].lane;
        changes[at] = ownPrices[other] + (otherPrices[home] - otherPrices[other]);
    }
    for (std::size_t at = 0; at < places.size(); ++at) {
        changes[at] += changeOnShelves(sku, places[at]);
    }
}

double PricedPlan::exactChange(SkuId sku, PlaceId place) const {
    const SkuId displaced = occupancy_.skuAt(place);
    const LanePricer::Lane other = places_[place].lane;
    const double opposite =
        displaced == noSku || other == laneOf(sku) ? 0 : pricer_->changeOfSwap(laneOf(sku), displaced, other);
    return prices_[row(sku) + other] + opposite + changeOnShelves(sku, place);
}

void PricedPlan::swap(SkuId sku, PlaceId place) {
    const LanePricer::Lane home = laneOf(sku);
    if (const LanePricer::Lane other = places_[place].lane; other != home) {
        pricer_->move(sku, home, other);
        if (const SkuId displaced = occupancy_.skuAt(place); displaced != noSku) {
            pricer_->move(displaced, other, home);
        }
    }
    occupancy_.swap(occupancy_.placeOf(sku), place);
}

} // namespace reslot
