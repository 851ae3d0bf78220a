#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/methods/slotting/search/area_loads.h"

namespace reslot {

/// What pickers lose by waiting for each other at narrow lanes. Null unless the problem has narrow lanes and
/// several pickers.
///
/// Each lane is taken as a queue with one server. It is busy for a time in proportion to its picks, and the
/// wait grows steeply with that. So best sellers that share a lane cost more than they do apart.
std::shared_ptr<const AreaLoads::Terms> laneCrowdingOf(const SlottingProblem& problem, const TourSet& tours);

} // namespace reslot
