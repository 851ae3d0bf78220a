#pragma once

#include "core/base/random.h"
#include "core/model/floor/floor.h"

namespace reslot {

/// Every SKU, the most picked first. Ties fall at random, since even the order of ids tells of later demand:
/// SKUs are numbered as they are first ordered.
std::vector<SkuId> skusByPicks(const IdVector<SkuId, int>& picks, Random& random);

/// Every slot, the shortest walk from the depot first.
std::vector<SlotId> slotsByDistance(const Floor& floor);

/// Every slot as a picker meets them who walks each lane through, nearest lane first, up one and down the
/// next.
std::vector<SlotId> slotsAlongSerpentine(const Floor& floor);

} // namespace reslot
