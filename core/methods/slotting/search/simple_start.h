#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// Frequency slotting or, with sizes, the fluid model's plan if that takes less work. It obeys the rules, and
/// has one slot for each SKU.
Plan bestSimplePlan(const SlottingProblem& problem);

} // namespace reslot
