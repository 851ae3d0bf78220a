#include "core/methods/routing/stop_router.h"

#include <bit>
#include <utility>

namespace reslot {
namespace {

Route routeOnGrid(std::span<const SpotId> stops, const Floor& floor) {
    Route route;
    Walk walk(floor.depot(), &route.corners);
    AislePoint here = floor.grid().aislePointOfDepot();
    for (const SpotId stop : stops) {
        walk.goFrom(std::exchange(here, floor.aislePointOf(stop)), floor.pointOf(stop));
    }
    walk.goFrom(here, floor.depot());
    route.length = walk.length();
    return route;
}

} // namespace

Metres lengthThrough(std::span<const SpotId> stops, const Floor& floor) {
    if (stops.empty()) {
        return 0;
    }
    Metres length = floor.fromStart(stops.front()) + floor.toEnd(stops.back());
    for (std::size_t next = 1; next < stops.size(); ++next) {
        length += floor.distance(stops[next - 1], stops[next]);
    }
    return length;
}

Route routeThrough(std::span<const SpotId> stops, const Floor& floor) {
    if (floor.isGrid()) {
        return routeOnGrid(stops, floor);
    }
    const Site& site = *floor.site();
    Trail trail{{site.start}, {0}};
    SpotId here = site.startSpot();
    for (const SpotId stop : stops) {
        site.walks->follow(std::exchange(here, stop), stop, trail);
    }
    if (!stops.empty()) {
        site.walks->follow(here, site.endSpot(), trail);
    }
    if (trail.corners.size() == 1) { // Even a tour that goes nowhere has one leg.
        trail.corners.push_back(site.start);
        trail.walked.emplace_back(0);
    }
    const Metres length = trail.walked.back();
    return {std::move(trail.corners), length, std::move(trail.walked), std::move(trail.stretches),
            site.start == site.end && !trail.usesAOneWayLane};
}

Route routeBetween(std::optional<SpotId> from, std::optional<SpotId> to, const Floor& floor) {
    const Point start = from ? floor.pointOf(*from) : floor.depot();
    if (floor.isGrid()) {
        Route route;
        Walk walk(start, &route.corners);
        walk.goFrom(from ? floor.aislePointOf(*from) : floor.grid().aislePointOfDepot(),
                    to ? floor.pointOf(*to) : floor.depot());
        route.length = walk.length();
        return route;
    }
    const Site& site = *floor.site();
    Trail trail{{start, start}, {0, 0}};
    // One-way lanes may leave no way back to the start.
    if (from != to &&
        std::isfinite(
            site.walks->distance(from.value_or(site.startSpot()), to.value_or(site.startSpot())).value())) {
        site.walks->follow(from.value_or(site.startSpot()), to.value_or(site.startSpot()), trail);
    }
    const Metres length = trail.walked.back();
    return {std::move(trail.corners), length, std::move(trail.walked), std::move(trail.stretches),
            !trail.usesAOneWayLane};
}

void StopRouter::take(std::span<const SpotId> spots) {
    stops_.assign(spots.begin(), spots.end());
    std::sort(stops_.begin(), stops_.end());
    stops_.erase(std::unique(stops_.begin(), stops_.end()), stops_.end());
    if (stops_.size() > 1) {
        arrange(stops_);
    }
}

Metres StopRouter::length(std::span<const SpotId> spots) {
    take(spots);
    return lengthThrough(stops_, floor());
}

Route StopRouter::route(std::span<const SpotId> spots) {
    take(spots);
    return routeThrough(stops_, floor());
}

Metres SequenceRouter::length(std::span<const SpotId> spots) {
    // Scanning a bit for every spot of the floor beats sorting, unless the floor is huge and the tour small.
    constexpr std::size_t spotsScannedPerSpotSorted = 512;
    if (sequence_.size() > spotsScannedPerSpotSorted * spots.size()) {
        return StopRouter::length(spots);
    }
    if (inTurn_.empty()) {
        inTurn_.resize(sequence_.size());
        marks_.resize((sequence_.size() + 63) / 64);
        for (const SpotId spot : sequence_.ids()) {
            inTurn_[sequence_[spot]] = spot;
        }
    }
    for (const SpotId spot : spots) {
        marks_[sequence_[spot] / 64] |= std::uint64_t{1} << (sequence_[spot] % 64);
    }
    visited_.clear();
    for (std::size_t word = 0; word < marks_.size(); ++word) {
        for (std::uint64_t bits = std::exchange(marks_[word], 0); bits != 0; bits &= bits - 1) {
            visited_.push_back(inTurn_[64 * word + std::countr_zero(bits)]);
        }
    }
    return lengthThrough(visited_, floor());
}

void NearestStopRouter::arrange(std::vector<SpotId>& stops) {
    for (auto next = stops.begin(); next != stops.end(); ++next) {
        auto nearest = next;
        Metres least = std::numeric_limits<Metres>::max();
        for (auto other = next; other != stops.end(); ++other) {
            if (const Metres away =
                    next == stops.begin() ? floor().fromStart(*other) : floor().distance(next[-1], *other);
                away < least - lengthTolerance) {
                nearest = other;
                least = away;
            }
        }
        std::iter_swap(next, nearest);
    }
}

} // namespace reslot
