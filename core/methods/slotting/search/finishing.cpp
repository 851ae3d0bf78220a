#include "core/methods/slotting/search/finishing.h"

namespace reslot {

Plan arrangeLanes(const Rules& rules, const Plan& plan, std::vector<SkuId> skus,
                  const IdVector<SkuId, float>& depthCosts, LaneShape shape) {
    const Floor& floor = rules.floor();
    std::ranges::stable_sort(skus, std::greater(), [&](SkuId sku) { return depthCosts[sku]; });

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
        const std::size_t bays = floor.spotsOf(lane).size();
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

} // namespace reslot
