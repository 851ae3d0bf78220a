#pragma once

#include "core/io/table/table.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Reads a list of SKUs, with any of weight, volume, class and pinned. Throws InputError, naming the file and
/// the row.
std::shared_ptr<const ItemSource> readItems(Table& table, const QString& path);
std::shared_ptr<const ItemSource> readItems(const QString& path, const Settings& reading);

} // namespace reslot
