#include "core/methods/routing/grid_router.h"

namespace reslot {

Route GridRouter::route(std::span<const SpotId> spots) {
    Route route;
    Walk walk(grid_.depot(), &route.corners);
    if (!spots.empty()) {
        follow(sorter_.sort(spots), walk);
    }
    route.length = walk.length();
    return route;
}

Metres GridRouter::measure(TourStops stops) {
    Walk walk(grid_.depot());
    follow(stops, walk);
    return walk.length();
}

} // namespace reslot
