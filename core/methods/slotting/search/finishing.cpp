#include "core/methods/slotting/search/finishing.h"

namespace reslot {

Plan arrangeLanes(const Rules& rules, const Plan& plan, std::vector<SkuId> skus,
                  const IdVector<SkuId, float>& depthCosts, LaneShape shape) {
    const Floor& floor = rules.floor();
    std::ranges::stable_sort(skus, std::greater(), [&](SkuId sku) { return depthCosts[sku]; });
    const std::size_t bays = floor.spotsOf(LaneId{0}).size();
    const std::size_t slotsPerSpot = floor.slotsOf(SpotId{0}).size();
    struct Filling {
        std::size_t slotsBegun = 0;
        SlotId slot = noSlot;
        int placesLeft = 0;
    };
    IdVector<LaneId, Filling> fillings(floor.lanes().size());
    Plan arranged(plan.size());
    for (const SkuId sku : skus) {
        const LaneId lane = floor.laneOf(plan[sku]);
        Filling& filling = fillings[lane];
        while (filling.placesLeft == 0) {
            const std::size_t slot = filling.slotsBegun++;
            const std::size_t turn = slot / slotsPerSpot;
            const bool fromFarEnd =
                shape == LaneShape::FarEnd || (shape == LaneShape::BothEnds && turn % 2 == 1);
            const std::size_t steps = shape == LaneShape::BothEnds ? turn / 2 : turn;
            filling.slot = floor.slotsOf(
                floor.spotAtDepth(lane, fromFarEnd ? bays - 1 - steps : steps))[slot % slotsPerSpot];
            filling.placesLeft = rules.isOpen(filling.slot) ? floor.placesIn(filling.slot) : 0;
        }
        --filling.placesLeft;
        arranged[sku] = filling.slot;
    }
    return arranged;
}

Plan polish(const Plan& start, const Rules& rules, const TourSet& tours, Router& router, Random& random,
            Pace& pace) {
    const Floor& floor = router.floor();
    Occupancy occupancy(rules, start);
    PlanWalking walking(start, tours, router);
    Plan best = start;
    Metres least = walking.total();
    // Heat only helps where there are steps enough to visit every SKU many times, which is known only as they
    // go by.
    constexpr double turnsPerSkuForHeat = 200;
    // Before this much of the budget has gone, the rate of steps is not yet known.
    constexpr double fractionToTellRate = 0.02;
    // Half the swaps stay in the lane, where the annealer only guessed at depth.
    constexpr double withinLaneChance = 0.5;
    const Metres warmest = floor.blockLength(0) / 2;
    while (pace.step()) {
        const auto sku = idAt<SkuId>(random.below(start.size()));
        const IdRange<PlaceId> inLane = occupancy.placesOf(floor.laneOf(occupancy.plan()[sku]));
        const PlaceId place = random.chance(withinLaneChance)
                                  ? inLane[random.below(inLane.size())]
                                  : occupancy.openPlaces()[random.below(occupancy.openPlaces().size())];
        // Walking is all that is measured here, so the levels stay as the annealer chose them.
        if (!occupancy.canSwap(occupancy.placeOf(sku), place) ||
            rules.reachOf(occupancy.slotOf(place)) != rules.reachOf(occupancy.plan()[sku])) {
            continue;
        }
        const Metres change = walking.evaluate({sku, occupancy.slotOf(place), occupancy.skuAt(place)});
        const bool hasStepsToSpare =
            static_cast<double>(pace.steps()) >
                pace.fraction() * turnsPerSkuForHeat * static_cast<double>(start.size()) &&
            pace.fraction() > fractionToTellRate;
        const Metres temperature = hasStepsToSpare ? warmest * std::pow(1 - pace.fraction(), 2) : 0;
        if (change < random.exponential(temperature) - lengthTolerance) {
            walking.apply();
            occupancy.swap(occupancy.placeOf(sku), place);
            if (walking.total() < least - lengthTolerance) {
                least = walking.total();
                best = occupancy.plan();
            }
        }
    }
    return best;
}

} // namespace reslot
