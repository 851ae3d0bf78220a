#pragma once

#include "core/io/table/table.h"

#include <functional>

namespace reslot {

/// Calls `take` for each row of a list that has its `key` and passes the user's filters. A row for which that
/// throws BadRow is left out. Returns the notes on the file. Throws InputError if too many rows cannot be
/// read.
std::vector<std::string> readListRows(Table& table, Field key,
                                      const std::function<void(const TableRows&)>& take);

/// The size of the unit that a field's header names; 0 for none.
double unitInHeader(const Table& table, Field field, const UnitNames& names);

} // namespace reslot
