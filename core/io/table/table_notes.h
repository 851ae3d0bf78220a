#pragma once

#include "core/io/table/table.h"

namespace reslot {

/// What a user should know of how the columns were taken, in sentences that name the file.
std::vector<std::string> notesOnColumns(const Table& table, const std::string& fileName);

} // namespace reslot
