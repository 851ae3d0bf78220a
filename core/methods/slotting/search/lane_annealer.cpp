#include "core/methods/slotting/search/lane_annealer.h"

#include <array>
#include <cmath>
#include <numeric>

namespace reslot {

LaneAnnealer::LaneAnnealer(const Rules& rules, const TourSet& tours, const LaneModel& model,
                           const SlotCosts& costs, const Plan& start, Random random, MoveLimit* limit)
    : priced_(rules, tours, model, costs, start), arrangement_(costs.arrangementOf(start)), limit_(limit),
      random_(random), turns_(tours.skus().toVector()) {
    // Dead stock needs turns only to leave a slot that no one can swap it out of, or to get into line.
    std::erase_if(turns_, [&](SkuId sku) {
        return tours.toursWith(sku).empty() && !rules.haveSizes() && !rules.arrangement().isAnyInForce();
    });
    random_.shuffle(turns_);
    // Chance alone makes a SKU's price differ between lanes by about the root of its number of tours.
    // Tours that were dealt several times count once, by their weights.
    const IdVector<SkuId, float> picks = tours.weightedPicks();
    metresPerHeat_ = model.perLane * std::sqrt(std::accumulate(picks.begin(), picks.end(), 0.0) /
                                               static_cast<double>(turns_.size()));
}

void LaneAnnealer::step(double heat, PlanWalking* truth) {
    const Occupancy& occupancy = priced_.occupancy();
    const MoveLimit::Turn turn = limit_ != nullptr ? limit_->nextTurn(occupancy, random_)
                                                   : MoveLimit::Turn{turns_[turn_++ % turns_.size()]};
    const SkuId sku = turn.sku;
    if (turn.place && !occupancy.canSwap(occupancy.placeOf(sku), *turn.place)) {
        return;
    }
    priced_.reprice(sku);
    const auto [place, guess] = turn.place ? guessFor(sku, *turn.place) : mostPromisingPlaceFor(sku);
    const Metres allowed = random_.exponential(heat * metresPerHeat_);
    if (guess > allowed) {
        return;
    }
    const SkuId displaced = occupancy.skuAt(place);
    const SlotId to = occupancy.slotOf(place);

    const double change = truth == nullptr
                              ? priced_.exactChange(sku, place)
                              : truth->evaluate({sku, to, displaced}).value() +
                                    priced_.costs().changeOfSwap(sku, plan()[sku], to, displaced);
    if (change + surchargeFor(sku, place) <= allowed) {
        if (truth != nullptr) {
            truth->apply();
        }
        priced_.swap(sku, place);
        arrangement_.swap(sku, to, displaced);
        change_ += change;
        if (limit_ != nullptr) {
            limit_->follow(plan(), sku);
            limit_->follow(plan(), displaced);
        }
    }
}

std::pair<PlaceId, float> LaneAnnealer::guessFor(SkuId sku, PlaceId place) {
    float guess = 0;
    priced_.guessChanges(sku, {&place, 1}, {&guess, 1});
    return {place, guess + surchargeFor(sku, place)};
}

std::pair<PlaceId, float> LaneAnnealer::mostPromisingPlaceFor(SkuId sku) {
    // A guess is a few look-ups, so this many cost about as much as pricing the SKU did.
    constexpr std::size_t placesTried = 64;
    const Occupancy& occupancy = priced_.occupancy();
    const std::span<const PlaceId> places = occupancy.openPlaces();
    const std::size_t count = places.size();
    // Even strides from a random start spread the tries over the floor, for two random numbers in all.
    std::size_t at = random_.below(count);
    const std::size_t stride = 1 + random_.below(std::max<std::size_t>(count - 1, 1));
    const std::size_t tries = std::min(placesTried, count / 4 + 1);
    std::array<PlaceId, placesTried> tried{};
    for (PlaceId& place : std::span(tried).first(tries)) {
        place = places[at];
        at += stride - (at + stride >= count ? count : 0);
    }
    std::array<float, placesTried> guesses{};
    priced_.guessChanges(sku, std::span(tried).first(tries), guesses);
    std::pair best(tried.front(), std::numeric_limits<float>::max());
    for (std::size_t one = 0; one < tries; ++one) {
        const PlaceId place = tried[one];
        const float guess = guesses[one] + surchargeFor(sku, place);
        // Swaps within the lane cost next to nothing, and would always look best unless they had to gain.
        if (guess < best.second && (guess < 0 || !priced_.isInOwnLane(sku, place)) &&
            occupancy.canSwap(occupancy.placeOf(sku), place)) {
            best = {place, guess};
        }
    }
    return best;
}

} // namespace reslot
