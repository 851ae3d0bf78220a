#pragma once

#include "core/base/random.h"
#include "core/model/demand/orders.h"

namespace reslot {

/// How a SKU's demand is expected to differ from what it was.
struct DemandChange {
    /// So many times its own picks, and so many more for each order.
    double kept = 1;
    double added = 0;
    /// 0 to keep its usual quantity.
    double unitsPerPick = 0;

    bool operator==(const DemandChange&) const = default;
};

/// The first so many orders, with picks taken away and added until every part of them has the changed demand.
/// They keep their numbers, their times and, as far as can be, their sizes and what sold together. `changes`
/// has every SKU of the catalog.
Orders reshaped(const Orders& orders, std::size_t count, const Catalog& catalog,
                const IdVector<SkuId, DemandChange>& changes, Random random);

} // namespace reslot
