#pragma once

#include "core/io/workbook/workbook.h"

namespace reslot {

/// A workbook of Excel 97 to 2003 ([MS-XLS]).
///
/// FreeXL, the one library for it that Debian has, tells nothing of merged cells, hidden sheets or the
/// formats of codes, and so would misread them in silence.
std::unique_ptr<Workbook> openXls(InputFile& file);

} // namespace reslot
