#pragma once

#include "app/cli/arguments.h"
#include "core/project/experiments/experiment.h"

namespace reslot::cli {

Flag varyFlag();
/// The scenario flags of every kind of simulation. Settings go by their keys, since some flags are ambiguous
/// here.
Syntax anyScenarioSyntax();
/// From each "KEY=LEVELS". A key alone gets levels around its value.
std::vector<Factor> factorsFrom(const Arguments& arguments, const SimulationKind& kind, const Settings& now);

} // namespace reslot::cli
