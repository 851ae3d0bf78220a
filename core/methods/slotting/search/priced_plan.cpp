#include "core/methods/slotting/search/priced_plan.h"

namespace reslot {

PricedPlan::PricedPlan(const Rules& rules, const TourSet& tours, const LaneModel& model,
                       const SlotCosts& costs, const Plan& start)
    : occupancy_(rules, start), masks_(rules.floor(), tours, start, model.perLane),
      depthCosts_(model.depthCosts(tours)), costs_(costs), prices_(start.size() * masks_.bitCount()) {
    const Floor& floor = rules.floor();
    for (const PlaceId place : occupancy_.places()) {
        const SlotId slot = occupancy_.slotOf(place);
        places_.append({masks_.bitOf(floor.laneOf(slot)),
                        static_cast<float>(magnitude(floor.pointOf(slot).y - floor.depot().y).value())});
    }
    for (const SkuId sku : start.ids()) {
        reprice(sku);
    }
}

double PricedPlan::exactChange(SkuId sku, PlaceId place) const {
    const SkuId displaced = occupancy_.skuAt(place);
    const LaneMasks::Bit other = places_[place].lane;
    const double opposite =
        displaced == noSku || other == laneOf(sku) ? 0 : masks_.changeOfSwap(laneOf(sku), displaced, other);
    return prices_[row(sku) + other] + opposite + changeOnShelves(sku, place);
}

void PricedPlan::swap(SkuId sku, PlaceId place) {
    const LaneMasks::Bit home = laneOf(sku);
    if (const LaneMasks::Bit other = places_[place].lane; other != home) {
        masks_.move(sku, home, other);
        if (const SkuId displaced = occupancy_.skuAt(place); displaced != noSku) {
            masks_.move(displaced, other, home);
        }
    }
    occupancy_.swap(occupancy_.placeOf(sku), place);
}

} // namespace reslot
