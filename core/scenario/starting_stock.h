#pragma once

#include "core/model/rules/facings.h"
#include "core/model/stock/slot_list.h"
#include "core/model/stock/stock.h"

namespace reslot {

/// The stock of a user's list, whose SKUs are all in `catalog`.
/// Throws InputError, naming the file and the row, for a location that is not on the floor or is overfull.
Stock stockFromList(const std::shared_ptr<const Floor>& floor, const Catalog& catalog, const SlotList& list,
                    StockKeeping keeping);

/// So many units of each SKU in its slot. With 0, stock is not counted. Throws InputError if they do not fit.
Stock stockFromPlan(const std::shared_ptr<const Floor>& floor, const IdVector<SkuId, SlotId>& plan,
                    Units unitsPerSku);

} // namespace reslot
