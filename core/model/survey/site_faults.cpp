#include "core/model/survey/site_faults.h"

#include "core/base/words.h"
#include "core/model/building/solids.h"
#include "core/model/survey/lane_graph.h"

#include <numeric>

namespace reslot {
namespace {

std::string wordsOnBuried(const Part& anchor, const std::string& where) {
    if (anchor.is<part::Stairs>()) {
        return say("Stairs or a lift end inside a wall, a rack or an obstacle, at %1.", where);
    }
    if (anchor.is<part::Bench>()) {
        return say("A bench is inside a wall, a rack or an obstacle, at %1.", where);
    }
    return anchor.is<part::Start>() ? say("The start is inside a wall, a rack or an obstacle, at %1.", where)
                                    : say("The end is inside a wall, a rack or an obstacle, at %1.", where);
}

void checkAnchor(const Part& one, const Building& building, int storey, const Sight& sight, Survey& survey) {
    for (std::size_t point = 0; point < one.points.size(); ++point) {
        if (const StoreyPoint place{one.points[point], storey};
            one.storeyOf(point) == storey && sight.isInASolid(place.point)) {
            survey.faults.push_back({wordsOnBuried(one, building.describe(place)), place});
        }
    }
}

/// The narrowest gap between two pieces of the lanes that are not joined, if it is so narrow that they were
/// meant to be.
std::optional<Way> nearMissAmong(std::span<const Way> ways) {
    constexpr Metres widestMiss = 2;
    const LaneGraph graph = joinLanes(ways);
    std::vector<std::size_t> pieces(graph.junctions.size());
    std::iota(pieces.begin(), pieces.end(), 0);
    for (const LaneGraph::Link& link : graph.links) {
        std::ranges::replace(pieces, std::size_t{pieces[link.from]}, std::size_t{pieces[link.to]});
    }
    std::optional<Way> narrowest;
    for (std::size_t junction = 0; junction < pieces.size(); ++junction) {
        const StoreyPoint& place = graph.junctions[junction];
        for (const LaneGraph::Link& link : graph.links) {
            const Segment gap{place.point, link.way.line.nearestTo(place.point)};
            if (pieces[link.from] != pieces[junction] && link.way.storey == place.storey &&
                gap.length() < (narrowest ? narrowest->line.length() : widestMiss)) {
                narrowest = {gap, place.storey};
            }
        }
    }
    return narrowest;
}

} // namespace

void checkParts(const Building& building, Survey& survey) {
    if (building.first<part::Start>() == nullptr) {
        survey.faults.push_back({say("The building has no start. Place it where tours begin.")});
    }
    if (building.isOpenGround() && building.storeys.size() > 1) {
        survey.faults.push_back({say("Open ground has only one storey. Draw lanes or racks.")});
    }
    for (int storey = 0; storey < std::ssize(building.storeys); ++storey) {
        const Sight all(solidsOf(building, storey, Solid::RacksToo, -touching));
        // A lane may well pass under a rack.
        const Sight walls(solidsOf(building, storey, Solid::WallsAndObstacles, -touching));
        for (const Part& one : building.parts) {
            if (one.isAnchor()) {
                checkAnchor(one, building, storey, building.derivesLanes ? all : walls, survey);
            } else if (one.storey == storey && one.is<part::Lane>() && !one.as<part::Lane>()->isClosed) {
                if (const std::optional<Point> hit = walls.firstHit(one.line())) {
                    survey.faults.push_back(
                        {say("A lane runs into a wall or an obstacle at %1. Move it, or draw a door.",
                             building.describe({*hit, storey})),
                         StoreyPoint{*hit, storey}});
                }
            }
        }
    }
}

void checkReach(const Site& site, const Layout& layout, Survey& survey) {
    std::vector<std::size_t> firstSpots{0};
    std::ranges::for_each(site.lanes, [&](const Site::Lane& lane) {
        firstSpots.push_back(firstSpots.back() + lane.spotCount);
    });
    const auto hasWay = [&](SpotId from, SpotId to) {
        return std::isfinite(site.walks->distance(from, to).value());
    };
    const auto check = [&](const auto& isFine, const auto& words) {
        std::vector<std::string_view> codes;
        const std::size_t first = survey.cutOff.size();
        for (const OwnLocation& own : layout.ownLocations) {
            if (const std::size_t spot = firstSpots[own.location.aisle] + own.location.bay;
                !isFine(idAt<SpotId>(spot))) {
                codes.push_back(own.code);
                Footprint cell = site.cells[2 * spot + indexOf(own.location.side)];
                const StoreyPoint place = site.inBuilding(cell.centre);
                cell.centre = place.point;
                survey.cutOff.emplace_back(cell, place.storey);
            }
        }
        if (!codes.empty()) {
            const StoreyPoint place{survey.cutOff[first].first.centre, survey.cutOff[first].second};
            survey.faults.push_back({words(someOf(codes), site.building->describe(place)), place});
        }
        return codes.empty();
    };
    const bool areReached = check([&](SpotId spot) { return hasWay(site.startSpot(), spot); },
                                  [](const std::string& codes, const std::string& where) {
                                      return say("No way leads from the start to %1, at %2.", codes, where);
                                  });
    const bool areLeft =
        areReached &&
        check([&](SpotId spot) { return hasWay(spot, site.endSpot()); },
              [](const std::string& codes, const std::string& where) {
                  return say("No way leads to the end of the tour from %1, at %2.", codes, where);
              });
    // With one-way lanes, two slots that can each be picked may still not be on one tour.
    const SpotId any{0};
    if (areLeft &&
        check([&](SpotId spot) { return hasWay(any, spot) && hasWay(spot, any); },
              [](const std::string& codes, const std::string& where) {
                  return say(
                      "One-way lanes allow no way to and fro between the other locations and %1, at %2.",
                      codes, where);
              })) {
        return;
    }
    if (const std::optional<Way> gap =
            site.building->derivesLanes ? std::nullopt : nearMissAmong(survey.ways)) {
        const StoreyPoint place{gap->line.middle(), gap->storey};
        survey.faults.push_back({say("Two lanes miss each other by %1 m at %2.", fixed(gap->line.length(), 2),
                                     site.building->describe(place)),
                                 place});
    }
}

} // namespace reslot
