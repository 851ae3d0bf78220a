#pragma once

#include "core/base/codes.h"
#include "core/io/table/table.h"
#include "core/model/floor/location_list.h"

namespace reslot {

/// Gathers each location that a table names, with whatever else its first row says about it.
class LocationCollector {
public:
    /// Returns the location's number in the list. Throws InputError, naming the file and the row.
    std::size_t add(const Table& table);
    const std::string& codeOf(std::size_t number) const { return list_.rows[number].code; }
    std::shared_ptr<const LocationList> take(std::string path = {}, std::vector<std::string> notes = {}) &&;

private:
    CodeIndex keys_;
    LocationList list_;
};

std::shared_ptr<const LocationList> readLocations(Table& table, const QString& path);
std::shared_ptr<const LocationList> readLocations(const QString& path, const Settings& reading);

} // namespace reslot
