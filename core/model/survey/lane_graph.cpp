#include "core/model/survey/lane_graph.h"

#include "core/base/errors.h"

#include <map>

namespace reslot {
namespace {

/// Numbers places, and gives one number to those that touch.
class JunctionNumbers {
public:
    explicit JunctionNumbers(std::vector<StoreyPoint>& junctions) : junctions_(junctions) {}

    std::size_t of(const StoreyPoint& place) {
        const Metres near = touching + lengthTolerance;
        for (auto other = byX_.lower_bound({place.storey, (place.point.x - near).value()});
             other != byX_.end() && other->first <= std::pair(place.storey, (place.point.x + near).value());
             ++other) {
            if (straight(junctions_[other->second].point, place.point) <= near) {
                return other->second;
            }
        }
        junctions_.push_back(place);
        return byX_.emplace(std::pair(place.storey, place.point.x.value()), junctions_.size() - 1)->second;
    }

private:
    std::vector<StoreyPoint>& junctions_;
    std::multimap<std::pair<int, double>, std::size_t> byX_;
};

/// From its beginning to its end.
std::vector<Point> cutsOf(const Way& lane, std::span<const Way> all, std::span<const StoreyPoint> anchors) {
    const Metres near = touching + lengthTolerance;
    const Bounds reach = Bounds::of(lane.line).grownBy(near);
    std::vector<Point> cuts;
    const auto cutIfOnIt = [&](Point point) {
        const bool isOnIt = lane.line.distanceTo(point) <= near;
        if (isOnIt) {
            cuts.push_back(point);
        }
        return isOnIt;
    };
    for (const Way& other : all) {
        if (other.storey != lane.storey || !reach.meets(Bounds::of(other.line))) {
            continue;
        }
        const bool beginsOnIt = cutIfOnIt(other.line.from);
        const bool endsOnIt = cutIfOnIt(other.line.to);
        const bool isTouchedByIt =
            std::min(other.line.distanceTo(lane.line.from), other.line.distanceTo(lane.line.to)) <= near;
        if (const std::optional<Point> crossing = crossingOf(lane.line, other.line);
            crossing && !beginsOnIt && !endsOnIt && !isTouchedByIt) {
            cuts.push_back(*crossing);
        }
    }
    for (const StoreyPoint& anchor : anchors) {
        if (anchor.storey == lane.storey) {
            cutIfOnIt(anchor.point);
        }
    }
    std::ranges::stable_sort(cuts, {}, [&](Point cut) { return dot(cut, lane.line.to - lane.line.from); });
    return cuts;
}

void overlay(LaneGraph::Link& below, const LaneGraph::Link& above) {
    if (below.way.isDerived != above.way.isDerived) {
        if (below.way.isDerived) {
            below = above;
        }
        return;
    }
    below.way.isOneWay = below.way.isOneWay && above.way.isOneWay && below.from == above.from;
    below.way.isNarrow = below.way.isNarrow || above.way.isNarrow;
}

LaneGraph withoutLoneJunctions(const LaneGraph& graph, std::span<const StoreyPoint> anchors) {
    LaneGraph kept{{}, graph.links};
    JunctionNumbers numbers(kept.junctions);
    for (LaneGraph::Link& link : kept.links) {
        link.from = numbers.of(graph.junctions[link.from]);
        link.to = numbers.of(graph.junctions[link.to]);
    }
    for (const StoreyPoint& anchor : anchors) {
        if (!kept.junctionAt(anchor)) {
            numbers.of(anchor);
        }
    }
    return kept;
}

} // namespace

std::optional<std::size_t> LaneGraph::junctionAt(const StoreyPoint& place) const {
    const auto away = [&](const StoreyPoint& junction) {
        return junction.storey == place.storey ? straight(junction.point, place.point)
                                               : std::numeric_limits<Metres>::max();
    };
    const auto nearest = std::ranges::min_element(junctions, {}, away);
    return nearest != junctions.end() && away(*nearest) <= 2 * touching
               ? std::optional<std::size_t>(nearest - junctions.begin())
               : std::nullopt;
}

LaneGraph joinLanes(std::span<const Way> lanes, std::span<const StoreyPoint> anchors,
                    std::span<const Way> closed, std::size_t mostJunctions) {
    std::vector<Way> all(lanes.begin(), lanes.end());
    all.insert(all.end(), closed.begin(), closed.end());
    LaneGraph graph;
    JunctionNumbers numbers(graph.junctions);
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> linkBetween;
    std::vector<bool> isClosed;
    for (std::size_t lane = 0; lane < all.size(); ++lane) {
        if (graph.junctions.size() > mostJunctions) {
            throw InputError(
                say("The lanes have more than %1 junctions, which is the limit.", mostJunctions));
        }
        const std::vector<Point> cuts = cutsOf(all[lane], all, anchors);
        for (std::size_t next = 1; next < cuts.size(); ++next) {
            LaneGraph::Link link{numbers.of({cuts[next - 1], all[lane].storey}),
                                 numbers.of({cuts[next], all[lane].storey}), all[lane]};
            if (link.from == link.to) {
                continue;
            }
            link.way.line = {graph.junctions[link.from].point, graph.junctions[link.to].point};
            const auto [entry, isNew] =
                linkBetween.emplace(std::minmax(link.from, link.to), graph.links.size());
            if (isNew) {
                graph.links.push_back(link);
                isClosed.push_back(false);
            }
            overlay(graph.links[entry->second], link);
            isClosed[entry->second] = isClosed[entry->second] || lane >= lanes.size();
        }
    }
    std::erase_if(graph.links, [&](const LaneGraph::Link& link) {
        return isClosed[linkBetween.at(std::minmax(link.from, link.to))];
    });
    return graph;
}

LaneGraph withoutIdleJunctions(LaneGraph graph, std::span<const StoreyPoint> anchors) {
    std::vector<std::vector<std::size_t>> linksAt(graph.junctions.size());
    for (std::size_t link = 0; link < graph.links.size(); ++link) {
        linksAt[graph.links[link].from].push_back(link);
        linksAt[graph.links[link].to].push_back(link);
    }
    std::vector<bool> isAnchor(graph.junctions.size());
    for (const StoreyPoint& anchor : anchors) {
        if (const std::optional<std::size_t> junction = graph.junctionAt(anchor)) {
            isAnchor[*junction] = true;
        }
    }
    for (std::size_t junction = 0; junction < linksAt.size(); ++junction) {
        if (linksAt[junction].size() != 2 || isAnchor[junction]) {
            continue;
        }
        const std::size_t keptLink = linksAt[junction][0];
        const std::size_t goneLink = linksAt[junction][1];
        LaneGraph::Link& kept = graph.links[keptLink];
        LaneGraph::Link& gone = graph.links[goneLink];
        const std::size_t from = kept.from == junction ? kept.to : kept.from;
        const std::size_t to = gone.from == junction ? gone.to : gone.from;
        const Segment whole{graph.junctions[from].point, graph.junctions[to].point};
        if (kept.way.isDerived && gone.way.isDerived &&
            whole.distanceTo(graph.junctions[junction].point) < touching / 10) {
            kept = {from, to, {whole, kept.way.storey, false, false, true}};
            gone.from = gone.to;
            std::ranges::replace(linksAt[to], goneLink, keptLink);
        }
    }
    std::erase_if(graph.links, [](const LaneGraph::Link& link) { return link.from == link.to; });
    return withoutLoneJunctions(graph, anchors);
}

std::optional<Way> spurFrom(const StoreyPoint& place, std::span<const Way> lanes, const Sight& sight) {
    std::optional<Segment> shortest;
    for (const Way& lane : lanes) {
        const Segment spur{place.point, lane.line.nearestTo(place.point)};
        if (lane.storey == place.storey && (!shortest || spur.length() < shortest->length()) &&
            sight.isClear(spur)) {
            shortest = spur;
        }
    }
    return shortest && shortest->length() > touching
               ? std::optional(Way{*shortest, place.storey, false, false, true})
               : std::nullopt;
}

std::vector<StoreyPoint> anchorsOf(const Building& building) {
    std::vector<StoreyPoint> anchors;
    for (const Part& one : building.parts) {
        for (std::size_t point = 0; point < one.points.size() && one.isAnchor(); ++point) {
            anchors.push_back({one.points[point], one.storeyOf(point)});
        }
    }
    return anchors;
}

} // namespace reslot
