#pragma once

#include "core/model/floor/floor.h"

#include <cmath>
#include <limits>

namespace reslot {

/// Of the slots that `suits` accepts, the one with the shortest walk from `from`; noSlot if there is none.
/// Lanes for which `hasRoom` is false are not looked into.
SlotId nearestSlot(const Floor& floor, SlotId from, const auto& hasRoom, const auto& suits) {
    SlotId nearest = noSlot;
    Metres least = std::numeric_limits<Metres>::max();
    const auto search = [&](LaneId lane) {
        if (!hasRoom(lane) || (floor.isGrid() && magnitude(floor.pointOf(floor.spotsOf(lane)[0]).x -
                                                           floor.pointOf(from).x) >= least)) {
            return;
        }
        for (const SlotId slot : floor.slotsOf(lane)) {
            const Metres away = floor.distance(floor.spotOf(from), floor.spotOf(slot));
            if (away < least && suits(slot)) {
                nearest = slot;
                least = away;
            }
        }
    };
    search(floor.laneOf(from)); // What is found here rules most other lanes out.
    for (const LaneId lane : floor.lanes()) {
        if (lane != floor.laneOf(from)) {
            search(lane);
        }
    }
    return nearest;
}

} // namespace reslot
