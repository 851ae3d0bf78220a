#pragma once

#include "core/io/table/table.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Reads `sku,location` rows, with stock in units if there is a quantity column. A SKU may have several rows.
/// Throws InputError, naming the file and the row.
std::shared_ptr<const SlotSource> readSlots(Table& table, const QString& path,
                                            const ItemSource* items = nullptr);
std::shared_ptr<const SlotSource> readSlots(const QString& path, const Settings& reading);

} // namespace reslot
