#pragma once

#include "core/project/project.h"

#include <QString>

#include <functional>

namespace reslot {

inline constexpr int projectFormatVersion = 11;

/// By its first bytes, or by its extension if those are damaged.
bool isProjectFile(const QString& path);

/// Never writes to the file. Throws InputError if it is damaged, or from a newer Reslot.
Project readProject(const QString& path);

/// The file is replaced in one step, so a crash or a full disk leaves the one before it whole.
void writeProject(const Project& project, const QString& path);

/// Reads the project if there is one, and writes what `change` makes of it. No other Reslot saves to it in
/// between. Returns what was written.
Project updateProject(const QString& path, const std::function<Project(std::optional<Project>)>& change);

} // namespace reslot
