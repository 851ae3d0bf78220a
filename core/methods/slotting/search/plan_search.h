#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// Reslot's own method, which minimises the true length of the tours that the orders make.
///
/// 1. Trials learn from the first four fifths of the tours, each favouring recent ones to another degree.
///    As they cool they are measured, with the true router, on the last fifth.
/// 2. The winning plan is warmed up again on all the tours, with its trial's recency, and cooled only as
///    far as helped there.
/// 3. Swaps on the true lengths finish the plan, if they helped there too.
///
/// `start` must obey the rules. The search gives no SKU further facings.
MadePlan searchFrom(Plan start, const SlottingProblem& problem);

} // namespace reslot
