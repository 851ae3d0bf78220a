#pragma once

#include "core/io/table/table.h"
#include "core/model/floor/location_list.h"

namespace reslot {

/// Throws InputError, naming the file and the row.
std::shared_ptr<const LocationList> readLocations(Table& table, const QString& path);
std::shared_ptr<const LocationList> readLocations(const QString& path, const Settings& reading);

} // namespace reslot
