#pragma once

#include "core/scenario/scenario.h"

#include <QStringList>

#include <functional>
#include <stop_token>

namespace reslot {

using FileProgress = std::function<void(qsizetype done, qsizetype total)>;

struct OpenedFiles {
    Scenario scenario;
    /// Empty unless one of the files was a scenario.
    QString scenarioPath;
};

/// The scenario after opening any mix of a scenario, a layout, slots, items, and order files or folders. What
/// a file is is told from its content. Throws InputError.
OpenedFiles openFiles(Scenario scenario, const QStringList& paths, const Settings& reading,
                      const std::stop_token& stop = {}, const FileProgress& progress = {});

/// A name for a scenario, from its order files.
std::string nameAfter(const std::vector<std::string>& orderPaths);

} // namespace reslot
