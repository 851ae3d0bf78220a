#include "core/methods/routing/router.h"

namespace reslot {

Route Router::route(std::span<const SpotId> spots) {
    Route route;
    Walk walk(floor_.depot(), &route.corners);
    if (!spots.empty()) {
        follow(sorter_.sort(spots), walk);
    }
    route.length = walk.length();
    return route;
}

Metres Router::measure(TourStops stops) {
    Walk walk(floor_.depot());
    follow(stops, walk);
    return walk.length();
}

} // namespace reslot
