#pragma once

#include "core/simulation/plans/move_planning.h"

namespace reslot {

/// A move sheet that a crew carries out at some point of the history.
struct CrewRound {
    /// It is done before the first wave that starts with this order or a later one.
    std::size_t beforeOrder = 0;
    Stock stockAfter;
    Seconds crewTime = 0;
    std::vector<CrewStep> steps = {};
};

/// The sheet that the plan suggests. None if it suggests no move, or if the moves would not pay within its
/// horizon.
std::optional<CrewRound> roundFor(const MovePlan& plan, std::size_t beforeOrder);

/// The work of picking from today's slots, as one round after another changes them. The crew's own work is
/// not in it.
Measurement measureWithRounds(std::span<const CrewRound> rounds, const Setup& setup, const Periods& periods,
                              const std::stop_token& stop);

} // namespace reslot
