#pragma once

#include "core/io/workbook/workbook.h"
#include "core/io/workbook/zip_archive.h"

namespace reslot {

/// An OpenDocument spreadsheet.
std::unique_ptr<Workbook> openOds(ZipArchive zip, const std::string& fileName);

} // namespace reslot
