#pragma once

#include "core/methods/batching/waves.h"
#include "core/model/floor/floor.h"
#include "core/model/stock/pick_shares.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// For each location of the log; noSlot for those that are not pick slots of the floor.
std::vector<SlotId> slotsOfLog(const PickLog& log, const Floor& floor);

struct LoggedPick {
    SlotId slot = noSlot;
    std::uint32_t order = 0;
};

/// For each SKU of the source, its picks from pick slots in those orders, the earliest first.
IdVector<SkuId, std::vector<LoggedPick>> loggedPicksIn(const OrderSource& source, OrderRange range,
                                                       const Floor& floor);

/// How the picks in those orders are shared, for the SKUs of the catalog. Only the picks since a SKU last
/// came to a new slot count, so a slot that it has left has no share.
PickShares pickSharesIn(const OrderSource& source, OrderRange range, const Floor& floor,
                        const Catalog& catalog);

} // namespace reslot
