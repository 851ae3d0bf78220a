#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// Reslot's own method for a whole plan. It searches with one slot for each SKU. If more facings are allowed,
/// it gives them to the SKUs that save more refills by one than the slot is worth to the least deserving SKU,
/// and searches again for all the others.
MadePlan slotBySearch(const SlottingProblem& problem);

} // namespace reslot
