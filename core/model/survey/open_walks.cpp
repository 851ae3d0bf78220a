#include "core/model/survey/open_walks.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"

namespace reslot {
namespace {

/// What blocks the view is this much smaller than what is walked round, so that a line along an edge is
/// clear.
constexpr Metres hair = 1e-4;
constexpr Metres armsReach = 0.5;

Sight obstaclesOf(const Site& site, Metres margin) {
    return Sight(solidsOf(*site.building, 0, Solid::WallsAndObstacles, site.building->clearance + margin));
}

std::vector<Sight::Corner> checkedCornersOf(const Site& site) {
    std::vector<Sight::Corner> corners = obstaclesOf(site, 0).corners();
    if (corners.size() > OpenWalks::maxCorners ||
        corners.size() * site.spots.size() > OpenWalks::maxSpotsTimesCorners) {
        throw InputError(say("Open ground may have %1 corners, and %2 for corners times places to pick from. "
                             "This has %3 and %4 places. Draw lanes.",
                             OpenWalks::maxCorners, OpenWalks::maxSpotsTimesCorners, corners.size(),
                             site.spots.size()));
    }
    return corners;
}

Graph graphAmong(std::span<const Sight::Corner> corners, const Sight& sight) {
    Graph graph(corners.size());
    for (std::size_t one = 0; one < corners.size(); ++one) {
        for (std::size_t other = 0; other < one; ++other) {
            const Segment line{corners[one].point, corners[other].point};
            if (corners[one].isPassedFrom(line.to) && corners[other].isPassedFrom(line.from) &&
                line.length() > hair && sight.isClear(line)) {
                graph.addBothWays(one, {other, line.length()});
            }
        }
    }
    return graph;
}

} // namespace

OpenWalks::OpenWalks(const Site& site)
    : sight_(obstaclesOf(site, -hair)), corners_(checkedCornersOf(site)),
      paths_(graphAmong(corners_, sight_)) {
    const Sight kept = obstaclesOf(site, 0);
    const auto stopAt = [&](Point point) {
        return Stop{point, sight_.isInASolid(point) ? kept.nearestEdgeTo(point) : point};
    };
    for (const LaneId lane : site.lanes.ids()) {
        auto& [spots, bounds] =
            lanes_.emplace_back(IdRange<SpotId>(stops_.size(), site.lanes[lane].spotCount), Bounds());
        for (const SpotId spot : spots) {
            stops_.append(stopAt(site.spots[spot].point));
            stops_[spot].onLane = {lane, site.spots[spot].offset, site.spots[spot].offset};
            bounds.include(site.spots[spot].point);
        }
    }
    stops_.append(stopAt(site.start));
    stops_.append(stopAt(site.end));
    forEachInParallel(stops_.size(), threadCount(0),
                      [this](std::size_t stop) { lookAround(stops_[idAt<SpotId>(stop)]); });
    if (constexpr std::size_t mostStopsTabled = 2000; stops_.size() <= mostStopsTabled) {
        table_.resize(stops_.size() * stops_.size());
        forEachInParallel(stops_.size(), threadCount(0), [this](std::size_t one) {
            for (std::size_t other = 0; other < one; ++other) {
                table_[one * stops_.size() + other] = table_[other * stops_.size() + one] =
                    measure(idAt<SpotId>(one), idAt<SpotId>(other));
            }
        });
    }
}

void OpenWalks::lookAround(Stop& stop) const {
    stop.toCorners.assign(corners_.size(), std::numeric_limits<Metres>::infinity());
    for (std::size_t corner = 0; corner < corners_.size(); ++corner) {
        const Segment line{stop.approach, corners_[corner].point};
        if (!corners_[corner].isPassedFrom(line.from) || !sight_.isClear(line)) {
            continue;
        }
        const Metres length = stop.seen.emplace_back(Graph::Arc{corner, line.length()}).length;
        for (std::size_t further = 0; further < corners_.size(); ++further) {
            stop.toCorners[further] =
                std::min(stop.toCorners[further], length + paths_.distance(corner, further));
        }
    }
}

Graph::Arc OpenWalks::lastCornerBetween(const Stop& from, const Stop& to) {
    Graph::Arc best{0, std::numeric_limits<Metres>::infinity()};
    for (const Graph::Arc& seen : to.seen) {
        if (const Metres length = from.toCorners[seen.to] + seen.length; length < best.length) {
            best = {seen.to, length};
        }
    }
    return best;
}

Metres OpenWalks::measure(SpotId from, SpotId to) const {
    const Stop& here = stops_[from];
    const Stop& there = stops_[to];
    if (here.point == there.point) {
        return 0;
    }
    const Segment direct{here.approach, there.approach};
    return straight(here.point, here.approach) + straight(there.approach, there.point) +
           (sight_.isClear(direct) ? direct.length() : lastCornerBetween(here, there).length);
}

void OpenWalks::follow(SpotId from, SpotId to, Trail& trail) const {
    const Stop& here = stops_[from];
    const Stop& there = stops_[to];
    if (here.point != there.point) {
        walk(here.approach, to, trail);
        if (!sight_.isClear({here.approach, there.approach})) {
            const std::size_t last = lastCornerBetween(here, there).to;
            const std::size_t first = std::ranges::min(here.seen, {}, [&](const Graph::Arc& seen) {
                                          return seen.length + paths_.distance(seen.to, last);
                                      }).to;
            walk(corners_[first].point, to, trail);
            std::ranges::for_each(paths_.path(first, last),
                                  [&](const Graph::Arc& arc) { walk(corners_[arc.to].point, to, trail); });
        }
        walk(there.approach, to, trail);
        walk(there.point, to, trail);
    }
    if (there.onLane) {
        trail.stretches.emplace_back(*there.onLane).walkedBefore = trail.walked.back();
    }
}

void OpenWalks::walk(Point to, SpotId aim, Trail& trail) const {
    const Segment leg{trail.corners.back(), to};
    const Bounds reach = Bounds::of(leg).grownBy(armsReach);
    std::vector<Stretch> passed;
    for (const auto& [spots, bounds] : lanes_) {
        for (const SpotId spot : reach.meets(bounds) && leg.from != leg.to ? spots : IdRange<SpotId>(0)) {
            const Stop& stop = stops_[spot];
            const Segment arm{leg.nearestTo(stop.approach), stop.approach};
            if (spot != aim && stop.onLane && arm.length() <= armsReach && sight_.isClear(arm)) {
                passed.emplace_back(*stop.onLane).walkedBefore =
                    trail.walked.back() + straight(leg.from, arm.from);
            }
        }
    }
    std::ranges::stable_sort(passed, {}, &Stretch::walkedBefore);
    trail.stretches.insert(trail.stretches.end(), passed.begin(), passed.end());
    trail.goTo(to, leg.length());
}

} // namespace reslot
