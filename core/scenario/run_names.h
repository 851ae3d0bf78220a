#pragma once

#include "core/scenario/scenario.h"

namespace reslot {

/// What sets one run of a pair apart from the other: "Without moves", "Frequency, S-shape".
std::string runName(const Scenario& scenario, ComparedRun comparedRun);

} // namespace reslot
