#pragma once

#include "core/methods/in_route/gain/move_problem.h"

namespace reslot {

/// The best choice of moves, as a min-cost flow: source, candidates, targets, sink. Highest gain first.
MoveChoice solveExactly(const MoveProblem& problem);

} // namespace reslot
