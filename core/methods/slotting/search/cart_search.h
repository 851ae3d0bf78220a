#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// Whether slotForCarts() suits the orders better than trials do.
bool areCartsWorthDealing(const SlottingProblem& problem);

/// Which orders shared a cart is chance, so with few orders trials on the carts as they were would fit noise.
/// The search for moves deals them anew, and here may move everything.
MadePlan slotForCarts(const SlottingProblem& problem, Plan start);

} // namespace reslot
