#pragma once

#include "core/methods/batching/batching_problem.h"

namespace reslot {

Grouping batchSingly(const BatchingProblem& problem);
/// Fills a cart with parcels as they arrived, and starts the next when one does not fit.
Grouping batchFirstComeFirstServed(const BatchingProblem& problem);
/// The same, in a random order.
Grouping batchAtRandom(const BatchingProblem& problem);

} // namespace reslot
