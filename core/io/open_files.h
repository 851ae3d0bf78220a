#pragma once

#include "core/io/import/order_reader.h"
#include "core/project/project.h"

#include <QStringList>

#include <functional>
#include <stop_token>

namespace reslot {

/// A list of SKUs and locations has come alone, and there is stock already. Opening it again with its kind in
/// the map answers this.
class PlanOrStock : public InputError {
public:
    explicit PlanOrStock(const std::string& name)
        : InputError(
              say("%1 could be where the stock stands today, or a plan for it. Say which it is.", name)),
          fileName(name) {}

    std::string fileName;
};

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

/// False for a project, a scenario and a layout.
bool holdsTables(const QString& path);

/// A name for a scenario, from its order files.
std::string nameAfter(const std::vector<std::string>& orderPaths);

} // namespace reslot
