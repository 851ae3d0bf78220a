#pragma once

#include "core/model/stock/stock.h"

#include <boost/container/static_vector.hpp>

namespace reslot {

/// A further slot of a SKU that is part of its pick face: it touches the SKU's nearest slot, or another of
/// its facings.
struct Facing {
    SkuId sku{};
    SlotId slot{};

    bool operator==(const Facing&) const = default;
};

/// The slots to either side in the same rack, and above and below.
boost::container::static_vector<SlotId, 4> neighboursOf(SlotId slot, const Floor& floor);

/// The slots of the SKU's pick face, the nearest first. Further stock elsewhere is not among them.
std::vector<SlotId> pickFaceOf(SkuId sku, const Stock& stock);

/// Those of all SKUs.
std::vector<Facing> facingsIn(const Stock& stock);

} // namespace reslot
