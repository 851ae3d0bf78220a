#include "core/simulation/calibration/one_way_aisles.h"

#include <algorithm>
#include <array>

namespace reslot {

namespace {

/// A drawn lane would keep the way open in both directions. A derived one gives way by itself.
void cutOutOfDrawnLanes(const Way& way, Building& building) {
    std::vector<Part> kept;
    for (const Part& one : building.parts) {
        const Segment line = one.line();
        if (!one.is<part::Lane>() || one.storey != way.storey ||
            std::max(line.distanceTo(way.line.from), line.distanceTo(way.line.to)) > touching) {
            kept.push_back(one);
            continue;
        }
        const bool isAlong = dot(line.direction(), way.line.direction()) > 0;
        for (const Segment rest : {Segment{line.from, isAlong ? way.line.from : way.line.to},
                                   Segment{isAlong ? way.line.to : way.line.from, line.to}}) {
            if (rest.length() > touching) {
                kept.emplace_back(one).points = {rest.from, rest.to};
            }
        }
    }
    building.parts = std::move(kept);
}

} // namespace

std::map<LaneId, bool> lanesWalkedOneWay(std::span<const LoggedWalk> walks, const Floor& floor) {
    constexpr int fewestSteps = 10;
    constexpr int stepsForEachSlip = 20;
    IdVector<LaneId, std::array<int, 2>> steps(floor.lanes().size());
    for (const LoggedWalk& walk : walks) {
        for (std::size_t pick = 1; pick < walk.slots.size(); ++pick) {
            const SpotId from = floor.spotOf(walk.slots[pick - 1]);
            const SpotId to = floor.spotOf(walk.slots[pick]);
            if (floor.laneOf(from) == floor.laneOf(to) &&
                magnitude(floor.offsetOf(to) - floor.offsetOf(from)) > touching) {
                ++steps[floor.laneOf(to)].at(to < from ? 1 : 0);
            }
        }
    }
    std::map<LaneId, bool> lanes;
    for (const LaneId lane : floor.lanes()) {
        const auto [forwards, backwards] = steps[lane];
        if (std::max(forwards, backwards) >=
            std::max(fewestSteps, stepsForEachSlip * std::min(forwards, backwards))) {
            lanes.emplace(lane, backwards > forwards);
        }
    }
    return lanes;
}

Building withOneWayLanes(const std::map<LaneId, bool>& lanes, const Floor& floor) {
    const Site& site = *floor.site();
    Building building = *site.building;
    for (const auto& [lane, isBackwards] : lanes) {
        const IdRange<SpotId> spots = floor.spotsOf(lane);
        const StoreyPoint first = site.inBuilding(floor.pointOf(spots[isBackwards ? spots.size() - 1 : 0]));
        const Point last = site.inBuilding(floor.pointOf(spots[isBackwards ? 0 : spots.size() - 1])).point;
        const auto way = std::ranges::find_if(site.ways, [&](const Way& one) {
            return one.storey == first.storey && one.line.distanceTo(first.point) < touching &&
                   one.line.distanceTo(last) < touching;
        });
        if (way == site.ways.end() || way->isOneWay) {
            continue;
        }
        const bool runsThatWay = dot(way->line.direction(), last - first.point) > 0;
        cutOutOfDrawnLanes(*way, building);
        building.parts.push_back(
            {part::Lane{.isOneWay = true, .isNarrow = way->isNarrow},
             {runsThatWay ? way->line.from : way->line.to, runsThatWay ? way->line.to : way->line.from},
             way->storey});
    }
    return building;
}

} // namespace reslot
