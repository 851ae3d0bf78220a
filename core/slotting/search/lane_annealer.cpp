#include "core/slotting/search/lane_annealer.h"

namespace reslot {

LaneAnnealer::LaneAnnealer(const Floor& floor, const TourSet& tours, const LaneModel& model,
                           const Plan& start, Random random)
    : occupancy_(floor, start), masks_(floor, tours, start, model.perLane),
      depthCosts_(model.depthCosts(tours)), random_(random), turns_(tours.skus().toVector()),
      prices_(start.size() * masks_.bitCount()) {
    for (const PlaceId place : occupancy_.places()) {
        const SlotId slot = occupancy_.slotOf(place);
        places_.append({masks_.bitOf(floor.laneOf(slot)),
                        static_cast<float>(std::abs(floor.pointOf(slot).y - floor.depot().y))});
    }
    std::erase_if(turns_, [&](SkuId sku) { return tours.toursWith(sku).empty(); });
    random_.shuffle(turns_);
    for (const SkuId sku : turns_) {
        masks_.priceEveryLane(sku, places_[occupancy_.placeOf(sku)].lane, pricesOf(sku));
    }
    // Chance alone makes a SKU's price differ between lanes by about the root of its number of tours.
    metresPerHeat_ = model.perLane *
                     std::sqrt(static_cast<double>(tours.pickCount()) / static_cast<double>(turns_.size()));
}

void LaneAnnealer::step(double heat) {
    const SkuId sku = turns_[turn_++ % turns_.size()];
    const PlaceId from = occupancy_.placeOf(sku);
    const LaneMasks::Bit home = places_[from].lane;
    masks_.priceEveryLane(sku, home, pricesOf(sku));

    const auto [to, guess] = mostPromisingPlaceFor(sku);
    const double allowed = -heat * metresPerHeat_ * std::log(1 - random_.fraction());
    if (guess > allowed) {
        return;
    }
    const LaneMasks::Bit other = places_[to].lane;
    const SkuId displaced = occupancy_.skuAt(to);
    double change = pricesOf(sku)[other] + depthChange(sku, to);
    if (displaced != noSku && other != home) {
        change += masks_.changeOfSwap(home, displaced, other);
    }
    if (change > allowed) {
        return;
    }
    if (other != home) {
        masks_.move(sku, home, other);
        if (displaced != noSku) {
            masks_.move(displaced, other, home);
        }
    }
    occupancy_.swap(from, to);
    change_ += change;
}

std::pair<PlaceId, float> LaneAnnealer::mostPromisingPlaceFor(SkuId sku) {
    constexpr std::size_t placesTried = 64;
    const std::size_t count = places_.size();
    const LaneMasks::Bit home = places_[occupancy_.placeOf(sku)].lane;
    const std::span<const float> prices = pricesOf(sku);
    // Even strides from a random start spread the tries over the floor, for two random numbers in all.
    std::size_t at = random_.below(count);
    const std::size_t stride = 1 + random_.below(count - 1);
    auto best = idAt<PlaceId>(at);
    float least = std::numeric_limits<float>::max();
    for (std::size_t tries = std::min(placesTried, count / 4 + 1); tries > 0;
         --tries, at += stride - (at + stride >= count ? count : 0)) {
        const auto place = idAt<PlaceId>(at);
        const LaneMasks::Bit other = places_[place].lane;
        float guess = prices[other] + depthChange(sku, place);
        if (const SkuId displaced = occupancy_.skuAt(place); displaced != noSku) {
            guess += pricesOf(displaced)[home] - pricesOf(displaced)[other];
        }
        // Swaps within the lane cost next to nothing, and would always look best unless they had to gain.
        if (guess < least && (other != home || guess < 0)) {
            least = guess;
            best = place;
        }
    }
    return {best, least};
}

float LaneAnnealer::depthChange(SkuId sku, PlaceId place) const {
    const SkuId displaced = occupancy_.skuAt(place);
    return (depthCosts_[sku] - (displaced == noSku ? 0 : depthCosts_[displaced])) *
           (places_[place].depth - places_[occupancy_.placeOf(sku)].depth);
}

} // namespace reslot
