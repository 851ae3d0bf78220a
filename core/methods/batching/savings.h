#pragma once

#include "core/methods/batching/batching_problem.h"

namespace reslot {

/// Clarke and Wright: merges the two batches that save the most walking together, and works out the merged
/// one's savings afresh, until no two fit on a cart with anything to gain.
Grouping batchBySavings(const BatchingProblem& problem);

} // namespace reslot
