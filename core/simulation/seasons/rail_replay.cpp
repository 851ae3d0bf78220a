#include "core/simulation/seasons/rail_replay.h"

#include <algorithm>
#include <utility>

namespace reslot {
namespace {

Route routeThrough(const RailPath& path, const RailFloor& floor, std::vector<Metres>* walkedAt = nullptr) {
    Route route{{floor.pointOf({})}};
    RailSpot at;
    for (std::size_t stop = 0; stop <= path.size(); ++stop) {
        const RailSpot next = stop < path.size() ? path[stop] : RailSpot();
        for (const Point corner : floor.cornersBetween(std::exchange(at, next), next)) {
            route.length += rectilinear(route.corners.back(), corner);
            route.corners.push_back(corner);
        }
        if (walkedAt != nullptr) {
            walkedAt->push_back(route.length);
        }
    }
    return route;
}

} // namespace

RailDayReplay::RailDayReplay(const SeasonRun& run, int day, const RailFloor& floor, const GarmentYear& year,
                             Units carryLimit) {
    RailPicking picking(floor);
    picking.open(day == 0 ? Rails(floor, year.widths)
                          : run.evenings[day - 1].reshuffled.value_or(run.evenings[day - 1].stocked));
    for (const std::vector<OrderLine>& list : year.days[day].lists) {
        std::vector<Hanging> before = picking.hangings();
        RailPath path;
        picking.pick(list, &path);
        trips.push_back({Errand::Picking, routeThrough(path, floor), std::move(before)});
    }
    const auto& [stocked, reshuffled] = run.evenings[day];
    if (RailPath path; putAwayTour(stocked, floor, &path) > 0) {
        trips.push_back({Errand::PutAway, routeThrough(path, floor), layOut(stocked, floor)});
    }
    if (reshuffled) {
        Trip trip;
        trip.errand = Errand::Reshuffle;
        trip.hangings = layOut(stocked, floor);
        trip.carries = carriesBetween(stocked, *reshuffled, floor);
        reshuffleRoute(trip.carries, floor, carryLimit, &trip.stops);
        RailPath path;
        std::ranges::transform(trip.stops, std::back_inserter(path), &ReshuffleStop::spot);
        trip.route = routeThrough(path, floor, &trip.walkedAt);
        trips.push_back(std::move(trip));
    }
    atEnd = layOut(reshuffled.value_or(stocked), floor);
}

} // namespace reslot
