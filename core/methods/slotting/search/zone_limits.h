#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/methods/slotting/search/area_loads.h"

namespace reslot {

/// Keeps each zone's work within what its pickers can do: a fair share for so many pickers and
/// `zone_tolerance` more, or what it has today if that is more. Null unless the floor is picked in zones
/// whose pickers are given.
std::shared_ptr<const AreaLoads::Terms> zoneLimitsOf(const SlottingProblem& problem, const TourSet& tours);

} // namespace reslot
