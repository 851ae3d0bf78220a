#pragma once

#include "core/methods/slotting/forward/fluid_model.h"
#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// The textbook's plans. The SKUs with the greatest net saving go forward, each into the kind and number of
/// slots nearest to its share of the room, and within a kind the most picked stand nearest to the depot.
///
/// The plan obeys the rules. Without sizes it is frequency slotting.
MadePlan slotForward(const SlottingProblem& problem, SpaceRule rule, int mostFacings);

MadePlan slotByFluidModel(const SlottingProblem& problem);
MadePlan slotByEqualSpace(const SlottingProblem& problem);
MadePlan slotByEqualTime(const SlottingProblem& problem);

} // namespace reslot
