#pragma once

#include "core/base/jobs/budget.h"
#include "core/methods/slotting/shared_slots/objectives.h"

namespace reslot {

/// Reslot's own method for the weighted objectives: simulated annealing of moves and swaps, each priced from
/// the two SKUs and the two slots that it touches. Asked to stop, it returns its best so far.
MadePlan searchObjectives(const SlottingProblem& problem, const SlotObjectives& objectives,
                          const PerObjective& weights, const Budget& budget);

/// A count of steps that suits the number of SKUs.
std::int64_t usualObjectiveSteps(const SlottingProblem& problem);

} // namespace reslot
