#pragma once

#include "core/methods/batching/batching_problem.h"

namespace reslot {

/// Starts from the savings batches. Each step takes some parcels out of a few batches, puts them back where
/// they add least, and keeps the result by the rule of simulated annealing. It returns the best that it has
/// seen.
Grouping batchBySearch(const BatchingProblem& problem);

} // namespace reslot
