#pragma once

#include "core/project/project.h"

#include <QStringList>

#include <functional>
#include <stop_token>

namespace reslot {

using FileProgress = std::function<void(qsizetype done, qsizetype total)>;

struct OpenedFiles {
    Scenario scenario;
    /// If one of the files was a project: its path, and all of it. The scenario then stands for its current
    /// one.
    QString projectPath = {};
    std::optional<Project> project = std::nullopt;
    /// What the file at that path holds, if it has just been read.
    std::optional<Project> onDisk = std::nullopt;
};

/// The scenario after opening any mix of a project or a scenario, a layout, slots, items, locations, and
/// order files or folders. What a file is is told from its content. Throws InputError.
OpenedFiles openFiles(Scenario scenario, const QStringList& paths, const Settings& reading,
                      const std::stop_token& stop = {}, const FileProgress& progress = {});

/// A name for a scenario, from its order files.
std::string nameAfter(const std::vector<std::string>& orderPaths);

} // namespace reslot
