#pragma once

#include "core/methods/batching/batching_problem.h"

namespace reslot {

/// Starts from the savings batches, and exchanges up to two parcels each way between carts by the rule of
/// simulated annealing. Full carts leave few exchanges that fit, so a cart may be overloaded at a price. It
/// returns the best grouping that it has seen in which all fit.
Grouping batchBySearch(const BatchingProblem& problem);

} // namespace reslot
