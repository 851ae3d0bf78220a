#pragma once

#include "core/project/experiments/experiment.h"

#include <QString>

namespace reslot {

/// As .xlsx, with each measure's effects and analysis of variance, if the path ends so. Otherwise the runs as
/// CSV.
void exportExperiment(const Experiment& experiment, const QString& path);

} // namespace reslot
