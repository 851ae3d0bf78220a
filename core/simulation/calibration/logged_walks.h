#pragma once

#include "core/methods/routing/routing_rules.h"
#include "core/model/demand/pick_log.h"
#include "core/scenario/scenario.h"
#include "core/simulation/calibration/pace_fit.h"

namespace reslot {

/// A tour of a log whose picks all lie on the floor.
struct LoggedWalk {
    std::uint32_t picker = PickLog::unnamed;
    /// One of each for each pick, in their sequence.
    std::vector<SlotId> slots;
    std::vector<Timestamp> times;
    /// Whether the walk before it in the list is the same picker's tour before it, on the same shift.
    bool followsOn = false;
    /// These two are for each pick too.
    std::vector<double> units = {};
    std::vector<std::uint32_t> orders = {};
};

std::vector<LoggedWalk> walksIn(const OrderSource& source, const Floor& floor);

/// The walks as they would have gone under a routing rule.
struct RuledWalks {
    /// From pick to pick or, for a clock that only tells minutes, from a tour's first pick to its last.
    std::vector<TimedLeg> withinTours;
    std::vector<TimedLeg> betweenTours;
    /// Of the steps from one spot to another, those that go the rule's way.
    double shareInSequence = 1;
};

/// Where a picker left the rule's sequence, they are taken to have gone the shortest way.
RuledWalks walkedBy(Routing rule, std::span<const LoggedWalk> walks, const Floor& floor);

/// The aisle and the cross aisle that explain the times between tours clearly better than the grid's own
/// depot, and best of all. None if there is no such place.
std::optional<std::pair<int, int>> betterDepotFor(std::span<const LoggedWalk> walks, MetresPerSecond speed,
                                                  const Floor& floor);

} // namespace reslot
