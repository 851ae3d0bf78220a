#include "core/methods/slotting/search/polishing.h"

#include "core/methods/slotting/plan/plan_walking.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace reslot {
namespace {

PlaceId anyPlaceFor(SkuId sku, const Occupancy& occupancy, const Floor& floor, Random& random) {
    // Half the swaps stay in the lane, where the lane model only guessed at depth.
    constexpr double withinLaneChance = 0.5;
    const SlotId own = occupancy.plan()[sku];
    const IdRange<PlaceId> inLane =
        own == noSlot ? occupancy.places() : occupancy.placesOf(floor.laneOf(own));
    return random.chance(withinLaneChance)
               ? inLane[random.below(inLane.size())]
               : occupancy.openPlaces()[random.below(occupancy.openPlaces().size())];
}

/// Chance alone makes a SKU's cost differ between slots by about half a lane times the root of its number of
/// tours.
/// But with few moves the best sellers must be able to part, since two that are to go together go one after
/// the other.
Metres warmestFor(const TourSet& tours, const Floor& floor, const MoveLimit* limit) {
    const IdVector<SkuId, float> picks = tours.weightedPicks();
    if (limit != nullptr && limit->isSmall()) {
        return floor.usualLaneLength() * static_cast<double>(std::ranges::max(picks));
    }
    const auto picked = static_cast<double>(std::ranges::count_if(picks, [](float one) { return one > 0; }));
    return floor.usualLaneLength() / 2 *
           std::sqrt(std::accumulate(picks.begin(), picks.end(), 0.0) / std::max(picked, 1.0));
}

Metres temperatureAt(const Pace& pace, std::size_t skus, Metres warmest, const MoveLimit* limit) {
    // Heat only helps where there are steps enough to visit every SKU many times, which is known only as they
    // go by.
    constexpr double turnsPerSkuForHeat = 200;
    // Before this much of the budget has gone, the rate of steps is not yet known.
    constexpr double fractionToTellRate = 0.02;
    const bool hasStepsToSpare =
        pace.fraction() > fractionToTellRate &&
        static_cast<double>(pace.steps()) > pace.fraction() * turnsPerSkuForHeat * static_cast<double>(skus);
    return hasStepsToSpare
               ? warmest * std::pow(1 - (limit != nullptr ? limit->fractionOfRoundAt(pace.fraction())
                                                          : pace.fraction()),
                                    2)
               : 0;
}

/// Slow, and only for a debug build.
[[maybe_unused]] bool agreesWithARecount(Metres cost, const Plan& plan, const TourSet& tours,
                                         const SlotCosts& costs, Router& router) {
    // The slots' costs are single floats.
    constexpr double tolerance = 1e-4;
    const Metres recount = walkingFor(plan, tours, router) + costs.of(plan);
    return magnitude(cost - recount) <= tolerance * (recount + Metres(1));
}

} // namespace

Plan polish(const Plan& start, const Rules& rules, const TourSet& tours, const SlotCosts& costs,
            Router& router, Random& random, Pace& pace, MoveLimit* limit) {

    const Floor& floor = router.floor();
    Occupancy occupancy(rules, start);
    PlanWalking walking(start, tours, router);
    Metres inSlots = costs.of(start);
    PricedArrangement arrangement = costs.arrangementOf(start);
    const auto total = [&] {
        return walking.total() + inSlots + (limit != nullptr ? limit->leastCost() : 0);
    };
    const Metres warmest = warmestFor(tours, floor, limit);
    Plan best = start;
    Metres least = total();
    while (pace.step()) {
        if (limit != nullptr) {
            limit->windDownAt(pace.fraction());
        }
        const MoveLimit::Turn turn = limit != nullptr
                                         ? limit->nextTurn(occupancy, random)
                                         : MoveLimit::Turn{idAt<SkuId>(random.below(start.size()))};
        const PlaceId own = occupancy.placeOf(turn.sku);
        const PlaceId place = turn.place ? *turn.place : anyPlaceFor(turn.sku, occupancy, floor, random);
        const float price = limit != nullptr ? limit->priceOfSwap(occupancy, turn.sku, place) : 0;
        if (std::isinf(price) || !occupancy.canSwap(own, place)) {
            continue;
        }
        const Swap swap{turn.sku, occupancy.slotOf(place), occupancy.skuAt(place)};
        const Metres ofSlots = costs.changeOfSwap(swap.sku, occupancy.slotOf(own), swap.to, swap.displaced) +
                               arrangement.changeOfSwap(swap.sku, swap.to, swap.displaced);
        const Metres temperature = temperatureAt(pace, start.size(), warmest, limit);
        const Metres allowed = random.exponential(temperature) - lengthTolerance - ofSlots - Metres(price);
        if (walking.evaluateUpTo(swap, allowed) >= allowed) {
            continue;
        }
        walking.apply();
        occupancy.swap(own, place);
        inSlots += ofSlots;
        arrangement.swap(swap.sku, swap.to, swap.displaced);
        assert(tours.size() > 100 ||
               agreesWithARecount(walking.total() + inSlots, occupancy.plan(), tours, costs, router));
        if (limit != nullptr) {
            limit->follow(occupancy.plan(), swap.sku);
            limit->follow(occupancy.plan(), swap.displaced);
        }
        if (total() < least - lengthTolerance) {
            least = total();
            best = occupancy.plan();
        }
    }
    assert(agreesWithARecount(walking.total() + inSlots, occupancy.plan(), tours, costs, router));
    return best;
}

} // namespace reslot
