#pragma once

#include "core/io/import/file_kinds.h"

namespace reslot::ui {

/// How the user chose to read files with the same columns as these; nothing if they never did.
Settings rememberedReading(const QStringList& paths);
void rememberReading(std::span<const SortedFile> files, const Settings& reading);

} // namespace reslot::ui
