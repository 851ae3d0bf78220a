#include "core/methods/slotting/plan/rankings.h"

#include "core/model/floor/zones.h"

namespace reslot {

std::vector<SkuId> skusByPicks(const IdVector<SkuId, int>& picks, Random& random) {
    std::vector<SkuId> skus = picks.ids().toVector();
    random.shuffle(skus);
    std::ranges::stable_sort(skus, std::greater(), [&](SkuId sku) { return picks[sku]; });
    return skus;
}

std::vector<SlotId> slotsByDistance(const Floor& floor) {
    std::vector<SpotId> spots = floor.spots().toVector();
    std::ranges::stable_sort(spots, {},
                             [&](SpotId spot) { return floor.distanceFromDepot(floor.slotsOf(spot)[0]); });
    std::vector<SlotId> ordered;
    ordered.reserve(floor.allSlots().size());
    for (const SpotId spot : spots) {
        for (const SlotId slot : floor.slotsOf(spot)) {
            ordered.push_back(slot);
        }
    }
    return ordered;
}

std::vector<SlotId> slotsAlongSerpentine(const Floor& floor) {
    std::vector<SlotId> ordered = slotsLaneByLane(floor);
    bool isBackwards = false;
    for (auto first = ordered.begin(); first != ordered.end(); isBackwards = !isBackwards) {
        const auto end = first + static_cast<std::ptrdiff_t>(floor.slotsOf(floor.laneOf(*first)).size());
        if (isBackwards) {
            std::reverse(first, end);
        }
        first = end;
    }
    return ordered;
}

} // namespace reslot
