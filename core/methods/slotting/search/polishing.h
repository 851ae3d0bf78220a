#pragma once

#include "core/base/jobs/budget.h"
#include "core/methods/slotting/search/move_limit.h"
#include "core/methods/slotting/search/slot_costs.h"

namespace reslot {

/// Anneals on the true tour lengths and the slots' costs, from a low temperature to none, and returns the
/// best plan that it has seen. The limit is null for a whole plan.
Plan polish(const Plan& start, const Rules& rules, const TourSet& tours, const SlotCosts& costs,
            Router& router, Random& random, Pace& pace, MoveLimit* limit = nullptr);

/// The same from so much heat that the start is forgotten, for tours that are to be fitted as closely as can
/// be. With steps to spare, it cools several times over.
Plan annealOnTrueLengths(const Plan& start, const Rules& rules, const TourSet& tours, const SlotCosts& costs,
                         Router& router, Random& random, Pace& pace);

} // namespace reslot
