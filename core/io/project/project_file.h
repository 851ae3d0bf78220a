#pragma once

#include "core/project/project.h"

#include <QString>

namespace reslot {

inline constexpr int projectFormatVersion = 2;

/// By its first bytes, or by its extension if those are damaged.
bool isProjectFile(const QString& path);

/// Never writes to the file. Throws InputError if it is damaged, or from a newer Reslot.
Project readProject(const QString& path);

/// The file is replaced in one step, so a crash or a full disk leaves the one before it whole.
void writeProject(const Project& project, const QString& path);

} // namespace reslot
