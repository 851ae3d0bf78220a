#pragma once

#include "core/scenario/crew/step_groups.h"

namespace reslot {

struct WalkedStep {
    CrewStep step;
    /// Among the sheet's steps, of the one that it is or is a half of.
    std::size_t position = 0;
    std::size_t group = 0;
    bool mayStop = false;
};

/// The steps of some groups, each the nearest to where the last one ended. Loads for another pick zone are
/// collected on the trolley, which makes two steps of each. Several groups are under way at once, and now and
/// then they are all finished, so that the crew may stop.
std::vector<WalkedStep> inWalkingOrder(const GroupList& some, std::span<const StepGroup> groups,
                                       std::span<const CrewStep> steps, const Setup& setup);

/// The steps come timed as if they were taken stage by stage. This scales their walks to what the sheet takes
/// in walking order, so that any part of it has one time, however it is arranged.
void timeInWalkingOrder(std::span<CrewStep> steps, const Setup& setup);

} // namespace reslot
