#pragma once

#include "core/methods/in_route/payback/recent_orders.h"

namespace reslot {

/// What a pick adds to a tour in each lane, on average over the SKUs. It stands in where a SKU's own orders
/// are too few to tell what it sells with.
struct UsualPick {
    IdVector<LaneId, Metres> atEntrance;
    double perMetreDeep = 0;
    /// Its share in the walk out and back, for each metre from the depot, that others would walk too.
    double shareOfWayOut = 0;

    /// From a sample of the latest orders.
    static UsualPick on(const RecentOrders& recent);

    Metres costIn(SlotId slot, const Floor& floor) const {
        return atEntrance[floor.laneOf(slot)] + perMetreDeep * floor.depthOf(slot);
    }
};

} // namespace reslot
