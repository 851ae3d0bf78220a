#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// Both methods line the SKUs up from the far end of a route through every aisle.

/// MIH, algorithm 2 of Zhang, Wang and Pan. The next SKU is the one in the fewest orders that do not have to
/// go further anyway.
MadePlan slotByMinimumIncrement(const SlottingProblem& problem);

/// MDA, after Wutthisirisart, Noble and Chang, reconstructed from that study's outline of it. The next SKU is
/// the one that delays its orders least: by the places between its own and the last that their unplaced SKUs
/// need.
MadePlan slotByMinimumDelay(const SlottingProblem& problem);

} // namespace reslot
