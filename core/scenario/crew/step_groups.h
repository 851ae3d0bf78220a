#pragma once

#include "core/scenario/crew/crew_step.h"
#include "core/scenario/setup.h"

#include <set>

namespace reslot {

/// Steps that have to be taken in their order, by one person. They do not wait for any others.
struct StepGroup {
    /// Positions among the sheet's steps.
    std::vector<std::size_t> steps;
    Seconds time = 0;
    std::set<std::uint32_t> zones = {};
    /// Most moves have one end near the depot, so it is the other that tells where the work is.
    SlotId farthest = noSlot;
};
/// Positions among the groups.
using GroupList = std::vector<std::size_t>;

/// In the order of their first steps, which is that of their worth.
std::vector<StepGroup> groupsOf(std::span<const CrewStep> steps, const Setup& setup);

/// One person's work in one evening, area by area.
using PersonsEvening = std::vector<GroupList>;

/// For each evening and each person, the groups that fit into so long. A person begins with the best group
/// that is left. Its pick zones are their area, and they take the groups within it, the nearest first. Only
/// when that area is finished do they go on to another. A group that is too long gets a person to itself.
std::vector<std::vector<PersonsEvening>> eveningsFor(std::span<const StepGroup> groups, std::size_t people,
                                                     Seconds length, const Floor& floor);

/// At most so many parts of about equal work, the best groups first. Each is cut into a few stretches, since
/// walking order over all of it would leave some of its best moves to the last.
std::vector<std::vector<GroupList>> partsByWorth(std::span<const StepGroup> groups, std::size_t partCount);

} // namespace reslot
