#include "core/model/rules/facings.h"

namespace reslot {

boost::container::static_vector<SlotId, 4> neighboursOf(SlotId slot, const Floor& floor) {
    const Location here = floor.locationOf(slot);
    boost::container::static_vector<SlotId, 4> found;
    for (const auto& [bays, levels] :
         {std::pair(-1, 0), std::pair(1, 0), std::pair(0, -1), std::pair(0, 1)}) {
        const Location there{here.aisle, here.bay + bays, here.side, here.level + levels};
        if (floor.contains(there) && floor.has(floor.slotAt(there)) &&
            floor.laneOf(floor.slotAt(there)) == floor.laneOf(slot)) {
            found.push_back(floor.slotAt(there));
        }
    }
    return found;
}

std::vector<Facing> facingsIn(const Stock& stock) {
    std::vector<Facing> facings;
    for (const SkuId sku : stock.skus()) {
        if (stock.holdingsOf(sku).size() < 2) {
            continue;
        }
        std::vector<SlotId> face{stock.homeOf(sku)};
        for (std::size_t next = 0; next < face.size(); ++next) {
            for (const SlotId slot : neighboursOf(face[next], stock.floor())) {
                if (stock.find(sku, slot) != nullptr && std::ranges::count(face, slot) == 0) {
                    face.push_back(slot);
                    facings.push_back({sku, slot});
                }
            }
        }
    }
    return facings;
}

} // namespace reslot
