#pragma once

#include "core/scenario/scenario.h"

#include <QStringList>

namespace reslot {

/// The one example that comes as files, like a user's own data.
inline constexpr const char* sampleSiteName = "sample-site";

/// Those of exampleNames(), and the sample site.
QStringList namesOfAllExamples();
/// What a menu calls it.
std::string titleOfExample(const QString& name);
/// The sample site's files are written to the user's cache for it. Throws InputError if there is no such
/// example.
Scenario openExample(const QString& name);

/// Writes its pick log, stock, items and locations, and returns their paths.
QStringList writeSampleSite(const QString& folder);

/// Writes the pick log of the four weeks after the scenario's last order, and returns its path. The crew has
/// by then made nine in ten of the latest sheet's moves. Throws InputError if the scenario is not the sample
/// site.
QString writeNextMonth(const Scenario& scenario, const QString& folder);

QString folderOfSampleSite();

} // namespace reslot
