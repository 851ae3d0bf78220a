#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// The moves from today's slots that save the most for each SKU moved, best first, until none saves anything
/// or so many SKUs have moved. Each stage is a move into free room or a swap, and no SKU moves twice, so any
/// number of stages from the start is a good plan of that size.
///
/// If today's slots break a rule or leave a SKU without a slot, the first stage puts that right, whatever its
/// size.
std::vector<Stage> bestMovesFirst(const SlottingProblem& problem, std::size_t mostMoves);

/// The stage that makes today's slots obey the rules; empty if they do.
Stage repairsOf(const SlottingProblem& problem);

} // namespace reslot
