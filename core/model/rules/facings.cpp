#include "core/model/rules/facings.h"

namespace reslot {

boost::container::static_vector<SlotId, 4> neighboursOf(SlotId slot, const Floor& floor) {
    boost::container::static_vector<SlotId, 4> found;
    for (const int step : {-1, 1}) {
        if (const SlotId beside = floor.nextAlong(slot, step); beside != noSlot) {
            found.push_back(beside);
        }
    }
    for (const int step : {-1, 1}) {
        Location there = floor.locationOf(slot);
        there.level += step;
        if (floor.contains(there) && floor.has(floor.slotAt(there))) {
            found.push_back(floor.slotAt(there));
        }
    }
    return found;
}

std::vector<SlotId> pickFaceOf(SkuId sku, const Stock& stock) {
    std::vector<SlotId> face{stock.homeOf(sku)};
    for (std::size_t next = 0; next < face.size() && face.size() < stock.holdingsOf(sku).size(); ++next) {
        for (const SlotId slot : neighboursOf(face[next], stock.floor())) {
            if (stock.find(sku, slot) != nullptr && std::ranges::count(face, slot) == 0) {
                face.push_back(slot);
            }
        }
    }
    return face;
}

std::vector<Facing> facingsIn(const Stock& stock) {
    std::vector<Facing> facings;
    for (const SkuId sku : stock.skus()) {
        const std::vector<SlotId> face = pickFaceOf(sku, stock);
        for (const SlotId slot : std::span(face).subspan(1)) {
            facings.push_back({sku, slot});
        }
    }
    return facings;
}

} // namespace reslot
