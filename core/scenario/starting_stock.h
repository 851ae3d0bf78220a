#pragma once

#include "core/model/slot_list.h"
#include "core/model/stock.h"

namespace reslot {

/// The stock of a user's list, whose SKUs are all in `catalog`.
/// Throws InputError, naming the file and the row, for a location that is not on the floor or is overfull.
Stock stockFromList(const std::shared_ptr<const Floor>& floor, const Catalog& catalog, const SlotList& list,
                    StockKeeping keeping);

/// Spreads the SKUs evenly over the slots, both in the order given. With 0 units, stock is not counted.
/// Throws InputError if they do not fit.
Stock spreadStock(const std::shared_ptr<const Floor>& floor, std::span<const SkuId> skus,
                  std::span<const SlotId> slotOrder, Units unitsPerSku);

} // namespace reslot
