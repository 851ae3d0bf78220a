#pragma once

#include "core/model/building/building.h"
#include "core/simulation/calibration/logged_walks.h"

#include <map>

namespace reslot {

/// The lanes that the log's pickers go through in only one direction, each with whether that is against its
/// offsets. A routing rule alone can have that effect, so these are only candidates.
std::map<LaneId, bool> lanesWalkedOneWay(std::span<const LoggedWalk> walks, const Floor& floor);

/// The floor's building, with those lanes made one-way.
Building withOneWayLanes(const std::map<LaneId, bool>& lanes, const Floor& floor);

} // namespace reslot
