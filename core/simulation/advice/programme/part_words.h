#pragma once

#include "core/simulation/advice/programme/recommendation.h"

namespace reslot {

/// A part with its titles, for the way and the schedule that have it. It is off, and impossible if something
/// rules it out that takes no measuring.
ProgrammePart partFor(Action action, const WayOfWorking& way, const MoveSchedule& schedule,
                      const MovePlan* plan, const Setup& today);

/// What has to be done for a part that is on.
std::string whatItTakes(const ProgrammePart& part, const Recommendation& advice);

/// For a part that is off, once it has been priced.
std::string whatItWouldAdd(const ProgrammePart& part, const Recommendation& advice);

} // namespace reslot
