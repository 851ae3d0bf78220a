#include "core/model/survey/derived_lanes.h"

#include "core/base/solvers/shortest_paths.h"
#include "core/model/survey/aisle_lines.h"
#include "core/model/survey/lane_graph.h"

#include <set>

namespace reslot {
namespace {

/// A lane keeps so far from anything solid, so a gap of less than twice this is no passage.
constexpr Metres shoulder = 0.2;
/// Just over the root of two: a walk round a right angle is no detour, so aisles get cross aisles and no
/// diagonals.
constexpr double detourWorthALane = 1.42;
/// Every tour pays for a detour at its start or its end.
constexpr double detourWorthALaneFromAnAnchor = 1.15;
/// For lanes that are only wanted where there is no other way at all.
constexpr double noWayAtAll = 1e6;

/// Lanes between points that see each other, the shortest first, wherever the lanes so far make a detour.
class Shortcuts {
public:
    Shortcuts(const LaneGraph& lanes, std::span<const Sight::Corner> corners)
        : junctionCount_(lanes.junctions.size()), graph_(junctionCount_ + corners.size()) {
        std::ranges::transform(lanes.junctions, std::back_inserter(points_), &StoreyPoint::point);
        std::ranges::transform(corners, std::back_inserter(points_), &Sight::Corner::point);
        for (const LaneGraph::Link& link : lanes.links) {
            graph_.addBothWays(link.from, {link.to, link.way.line.length(), notNew});
        }
    }

    /// One end of each is among those that are `wanted`.
    void addWhere(double detour, const Sight& sight, const std::vector<bool>& wanted) {
        before_ = graph_;
        // Working a point's distances out again costs about as much as so many looks.
        constexpr int looksPerRefresh = 32;
        std::vector<Known> known(points_.size());
        for (const auto& [length, from, to] : pairsByLength(detour)) {
            Known& row = known[from];
            const auto isDetour = [&, to = to, length = length] {
                return row.distances.empty() || row.distances[to] > detour * length;
            };
            if (!(wanted[from] || wanted[to]) || !isDetour()) {
                continue;
            }
            const bool isClear = sight.isClear({points_[from], points_[to]});
            if (row.lanesAdded != added_.size() && (isClear || ++row.looks > looksPerRefresh)) {
                row = {graph_.distancesFrom(from), added_.size()};
            }
            if (isClear && isDetour()) {
                graph_.addBothWays(from, {to, length, added_.size()});
                added_.emplace_back(from, to);
            }
        }
    }

    /// Those between two junctions, and those by corners that spare two junctions a detour.
    std::vector<Segment> useful(double detour) const {
        std::set<std::size_t> sources;
        std::set<std::size_t> used;
        for (std::size_t lane = 0; lane < added_.size(); ++lane) {
            if (added_[lane].second < junctionCount_) {
                used.insert(lane);
            } else if (added_[lane].first < junctionCount_) {
                sources.insert(added_[lane].first);
            }
        }
        for (const std::size_t source : sources) {
            const std::vector<Metres> distances = graph_.distancesFrom(source);
            const std::vector<Metres> without = before_.distancesFrom(source);
            for (std::size_t node : sources) {
                const bool gains = without[node] > detour * distances[node];
                while (gains && node != source) {
                    const Graph::Arc back =
                        std::ranges::min(graph_.arcsFrom(node), {}, [&](const Graph::Arc& arc) {
                            return distances[arc.to] + arc.length;
                        });
                    used.insert(back.label);
                    node = back.to;
                }
            }
        }
        used.erase(notNew);
        std::vector<Segment> lines;
        std::ranges::for_each(used, [&](std::size_t lane) {
            lines.push_back({points_[added_[lane].first], points_[added_[lane].second]});
        });
        return lines;
    }

private:
    static constexpr std::size_t notNew = std::numeric_limits<std::size_t>::max();
    /// A point's distances, as they were after so many new lanes. They can only have shrunk.
    struct Known {
        std::vector<Metres> distances = {};
        std::size_t lanesAdded = notNew;
        int looks = 0;
    };

    /// Those for which the lanes make a detour to begin with.
    std::vector<std::tuple<double, std::uint32_t, std::uint32_t>> pairsByLength(double detour) const {
        std::vector<std::tuple<double, std::uint32_t, std::uint32_t>> pairs;
        for (std::uint32_t from = 0; from < points_.size(); ++from) {
            const std::vector<Metres> distances = graph_.distancesFrom(from);
            for (std::uint32_t to = from + 1; to < points_.size(); ++to) {
                if (const Metres length = straight(points_[from], points_[to]);
                    length > touching && distances[to] > detour * length) {
                    pairs.emplace_back(length.value(), from, to);
                }
            }
        }
        std::ranges::sort(pairs);
        return pairs;
    }

    std::size_t junctionCount_;
    std::vector<Point> points_;
    Graph graph_;
    Graph before_{0};
    std::vector<std::pair<std::size_t, std::size_t>> added_;
};

class LaneFinder {
public:
    LaneFinder(const Building& building, int storey, std::size_t mostJunctions)
        : building_(building), storey_(storey), mostJunctions_(mostJunctions),
          sight_(solidsOf(building, storey, Solid::RacksToo, shoulder)) {
        std::ranges::copy_if(anchorsOf(building), std::back_inserter(anchors_),
                             [storey](const StoreyPoint& anchor) { return anchor.storey == storey; });
    }

    std::vector<Way> find() {
        std::ranges::for_each(aisleLinesOf(building_, storey_),
                              [this](const Segment& line) { addWhereClear(line); });
        addShortcuts(joinLanes(lanes_, {}, {}, mostJunctions_), {}, detourWorthALane);
        addDoorsAndAnchors();
        addShortcuts(joined(), {}, detourWorthALane);
        addShortcuts(joined(), {}, detourWorthALaneFromAnAnchor, anchors_);
        // With very many racks their corners would take seconds, and are only used where nothing else gets
        // through.
        constexpr std::size_t mostCornersTried = 600;
        const std::vector<Sight::Corner> corners = cornersOf(Solid::RacksToo);
        const bool areFew = corners.size() <= mostCornersTried;
        addShortcuts(joined(), areFew ? corners : cornersOf(Solid::WallsAndObstacles), detourWorthALane);
        if (const LaneGraph graph = joined(); !areFew && !isInOnePiece(graph)) {
            addShortcuts(graph, corners, noWayAtAll);
        }
        return lanes_;
    }

private:
    LaneGraph joined() const {
        LaneGraph graph = joinLanes(lanes_, anchors_, {}, mostJunctions_);
        for (const StoreyPoint& anchor : anchors_) {
            if (!graph.junctionAt(anchor) && !sight_.isInASolid(anchor.point)) {
                graph.junctions.push_back(anchor);
            }
        }
        return graph;
    }

    static bool isInOnePiece(const LaneGraph& lanes) {
        Graph graph(lanes.junctions.size());
        std::ranges::for_each(lanes.links, [&](const LaneGraph::Link& link) {
            graph.addBothWays(link.from, {link.to, 1});
        });
        return graph.size() == 0 || std::isfinite(std::ranges::max(graph.distancesFrom(0)).value());
    }

    std::vector<Sight::Corner> cornersOf(Solid which) const {
        std::vector<Sight::Corner> corners =
            Sight(solidsOf(building_, storey_, which, 2 * shoulder)).corners();
        std::erase_if(corners,
                      [this](const Sight::Corner& corner) { return sight_.isInASolid(corner.point); });
        return corners;
    }

    void add(const Segment& line) { lanes_.push_back({line, storey_, false, false, true}); }
    void addWhereClear(const Segment& line) {
        std::ranges::for_each(sight_.clearPartsOf(line), [this](const Segment& piece) { add(piece); });
    }

    void addDoorsAndAnchors() {
        constexpr double metresThroughADoor = 0.7;
        const Sight exact(solidsOf(building_, storey_, Solid::RacksToo, -touching));
        const std::vector<Way> aisles = lanes_;
        const auto joinToAisles = [&](Point point) {
            if (const std::optional<Way> spur = spurFrom({point, storey_}, aisles, exact)) {
                add(spur->line);
            }
        };
        for (const Part& door : building_.parts) {
            if (door.storey != storey_ || !door.is<part::Door>()) {
                continue;
            }
            const Point through = turnedLeft(door.line().direction()) * metresThroughADoor;
            for (const Segment& piece :
                 sight_.clearPartsOf({door.line().middle() - through, door.line().middle() + through})) {
                add(piece);
                joinToAisles(piece.from);
                joinToAisles(piece.to);
            }
        }
        std::ranges::for_each(anchors_, joinToAisles, &StoreyPoint::point);
    }

    /// With `onlyAt`, each has one end there.
    void addShortcuts(const LaneGraph& graph, std::span<const Sight::Corner> corners, double detour,
                      std::optional<std::span<const StoreyPoint>> onlyAt = std::nullopt) {
        if (graph.junctions.size() + corners.size() > mostJunctions_) {
            return; // What the corners would have joined is then reported as out of reach.
        }
        Shortcuts shortcuts(graph, corners);
        std::vector<bool> isWanted(graph.junctions.size() + corners.size(), !onlyAt);
        for (const StoreyPoint& place : onlyAt.value_or(std::span<const StoreyPoint>())) {
            if (const std::optional<std::size_t> junction = graph.junctionAt(place)) {
                isWanted[*junction] = true;
            }
        }
        shortcuts.addWhere(detour, sight_, isWanted);
        std::ranges::for_each(shortcuts.useful(detour), [this](const Segment& line) { add(line); });
    }

    const Building& building_;
    int storey_;
    std::size_t mostJunctions_;
    Sight sight_;
    std::vector<StoreyPoint> anchors_;
    std::vector<Way> lanes_;
};

} // namespace

std::vector<Way> derivedLanesOf(const Building& building, int storey, std::size_t mostJunctions) {
    return LaneFinder(building, storey, mostJunctions).find();
}

} // namespace reslot
