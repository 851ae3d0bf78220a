#pragma once

#include "core/io/workbook/workbook.h"
#include "core/io/workbook/zip_archive.h"

namespace reslot {

/// An Office Open XML workbook (ECMA-376).
std::unique_ptr<Workbook> openXlsx(ZipArchive zip, const std::string& fileName);

} // namespace reslot
