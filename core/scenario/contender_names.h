#pragma once

#include "core/scenario/scenario.h"

namespace reslot {

/// What sets one run of a pair apart from the other: "Without moves", "Frequency, S-shape".
std::string contenderName(const Scenario& scenario, Contender contender);

} // namespace reslot
