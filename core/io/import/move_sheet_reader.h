#pragma once

#include "core/base/settings/settings.h"
#include "core/scenario/issued_sheet.h"

#include <QString>

namespace reslot {

/// The moves of a sheet that Reslot has saved as a table or a workbook. Throws InputError, naming the file
/// and the row.
std::vector<IssuedMove> readMoveSheet(const QString& path, const Settings& reading);

} // namespace reslot
