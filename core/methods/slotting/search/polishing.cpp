#include "core/methods/slotting/search/polishing.h"

#include "core/methods/slotting/plan/plan_walking.h"

#include <cassert>
#include <cmath>
#include <functional>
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

/// What a swap at random changes, on average.
Metres usualChangeOfASwap(const Plan& plan, const Rules& rules, const TourSet& tours, const SlotCosts& costs,
                          Router& router, Random& random) {
    constexpr int swapsTried = 100;
    const Occupancy occupancy(rules, plan);
    PlanWalking walking(plan, tours, router);
    Metres all = 0;
    for (int tried = 0; tried < swapsTried; ++tried) {
        const auto sku = idAt<SkuId>(random.below(plan.size()));
        const PlaceId place = occupancy.openPlaces()[random.below(occupancy.openPlaces().size())];
        const Swap swap{sku, occupancy.slotOf(place), occupancy.skuAt(place)};
        if (occupancy.canSwap(occupancy.placeOf(sku), place)) {
            all += magnitude(walking.evaluate(swap) +
                             Metres(costs.changeOfSwap(sku, plan[sku], swap.to, swap.displaced)));
        }
    }
    return all / static_cast<double>(swapsTried);
}

struct Annealing {
    std::function<Metres()> temperature;
    /// Whether a swap is given up once a sample of its tours looks bad.
    bool samplesTours = true;
    MoveLimit* limit = nullptr;
};

Plan anneal(const Plan& start, const Rules& rules, const TourSet& tours, const SlotCosts& costs,
            Router& router, Random& random, Pace& pace, const Annealing& annealing) {
    MoveLimit* limit = annealing.limit;

    const Floor& floor = router.floor();
    Occupancy occupancy(rules, start);
    PlanWalking walking(start, tours, router);
    Metres inSlots = costs.of(start);
    PricedArrangement arrangement = costs.arrangementOf(start);
    const auto total = [&] {
        return walking.total() + inSlots + (limit != nullptr ? limit->leastCost() : 0);
    };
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

        const Metres allowed =
            random.exponential(annealing.temperature()) - lengthTolerance - ofSlots - Metres(price);
        if ((annealing.samplesTours ? walking.evaluateUpTo(swap, allowed) : walking.evaluate(swap)) >=
            allowed) {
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

} // namespace

Plan polish(const Plan& start, const Rules& rules, const TourSet& tours, const SlotCosts& costs,
            Router& router, Random& random, Pace& pace, MoveLimit* limit) {
    const Metres warmest = warmestFor(tours, router.floor(), limit);
    return anneal(start, rules, tours, costs, router, random, pace,
                  {[&] { return temperatureAt(pace, start.size(), warmest, limit); }, true, limit});
}

Plan annealOnTrueLengths(const Plan& start, const Rules& rules, const TourSet& tours, const SlotCosts& costs,
                         Router& router, Random& random, Pace& pace) {
    // As shares of what a swap at random changes.
    constexpr double firstHeat = 0.15;
    constexpr double lastHeat = 0.005;
    // A longer cooling adds less than another one would.
    constexpr double stepsPerPairInACooling = 300;
    constexpr double fractionToTellRate = 0.02;
    const Metres usualChange = usualChangeOfASwap(start, rules, tours, costs, router, random);
    std::optional<double> coolings;
    const auto temperature = [&] {
        if (!coolings && pace.fraction() > fractionToTellRate) {
            const double steps = static_cast<double>(pace.steps()) / pace.fraction();
            coolings = std::max(
                std::floor(steps / (stepsPerPairInACooling * std::pow(static_cast<double>(start.size()), 2))),
                1.0);
        }
        return usualChange * firstHeat *
               std::pow(lastHeat / firstHeat, std::fmod(pace.fraction() * coolings.value_or(1), 1.0));
    };
    return anneal(start, rules, tours, costs, router, random, pace, {temperature, false});
}

} // namespace reslot
