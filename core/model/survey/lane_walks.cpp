#include "core/model/survey/lane_walks.h"

#include <algorithm>

namespace reslot {
namespace {

Graph graphOf(std::size_t junctions, std::span<const LaneWalks::Link> links) {
    Graph graph(junctions);
    for (std::size_t link = 0; link < links.size(); ++link) {
        const Graph::Arc arc{links[link].to, links[link].length, link};
        if (links[link].isOneWay) {
            graph.add(links[link].from, arc);
        } else {
            graph.addBothWays(links[link].from, arc);
        }
    }
    return graph;
}

} // namespace

LaneWalks::LaneWalks(std::vector<Point> junctions, std::vector<Link> links, std::span<const Stop> spots,
                     std::size_t start, std::size_t end)
    : junctions_(std::move(junctions)), links_(std::move(links)),
      paths_(std::make_shared<const ShortestPaths>(graphOf(junctions_.size(), links_))) {
    for (const Stop& spot : spots) {
        const Link& link = links_[spot.link];
        const auto backwards = [&](Metres length) {
            return link.isOneWay && length > lengthTolerance ? std::numeric_limits<Metres>::infinity()
                                                             : length;
        };
        const Metres rest = link.length - spot.offset;
        stops_.append(
            {spot, {link.from, link.to}, {backwards(spot.offset), rest}, {spot.offset, backwards(rest)}});
    }
    stops_.append(stopAt(start));
    stops_.append(stopAt(end));
}

LaneWalks::LaneWalks(const LaneWalks& walks, std::size_t start, std::size_t end)
    : junctions_(walks.junctions_), links_(walks.links_), paths_(walks.paths_), stops_(walks.stops_) {
    stops_[idAt<SpotId>(stops_.size() - 2)] = stopAt(start);
    stops_[idAt<SpotId>(stops_.size() - 1)] = stopAt(end);
}

std::size_t LaneWalks::numberOfJunctionNearest(Point onPlan) const {
    return std::ranges::min_element(junctions_, {},
                                    [onPlan](Point junction) { return straight(junction, onPlan); }) -
           junctions_.begin();
}

std::shared_ptr<const Walks> LaneWalks::withEndsOf(const Site& site) const {
    return std::make_shared<const LaneWalks>(*this, numberOfJunctionNearest(site.start),
                                             numberOfJunctionNearest(site.end));
}

inline LaneWalks::Shortest LaneWalks::shortest(const Ported& from, const Ported& to) const {
    if (from.link == to.link && from.link != noLink &&
        (to.offset >= from.offset || !links_[from.link].isOneWay)) {
        return {magnitude(to.offset - from.offset)}; // A lane is straight, so no way round is shorter.
    }
    Shortest best{std::numeric_limits<Metres>::infinity()};
    for (std::size_t leaving = 0; leaving < 2; ++leaving) {
        for (std::size_t entering = 0; entering < 2; ++entering) {
            const Metres length = from.out[leaving] +
                                  paths_->distance(from.junctions[leaving], to.junctions[entering]) +
                                  to.in[entering];
            if (length < best.length) {
                best = Shortest{length, std::pair(leaving, entering)};
            }
        }
    }
    return best;
}

Metres LaneWalks::distance(SpotId from, SpotId to) const {
    return shortest(stops_[from], stops_[to]).length;
}

void LaneWalks::follow(SpotId from, SpotId to, Trail& trail) const {
    const Ported& here = stops_[from];
    const Ported& there = stops_[to];
    const Shortest choice = shortest(here, there);
    if (!choice.ends) {
        walk(here.link, here.offset, there.offset, there.point, trail);
        return;
    }
    const auto [leaving, entering] = *choice.ends;
    const auto offsetOf = [this](std::size_t link, std::size_t junction) {
        return junction == links_[link].from ? 0 : links_[link].length;
    };
    std::size_t junction = here.junctions[leaving];
    if (here.link != noLink) {
        walk(here.link, here.offset, offsetOf(here.link, junction), junctions_[junction], trail);
    }
    for (const Graph::Arc& arc : paths_->path(junction, there.junctions[entering])) {
        walk(arc.label, offsetOf(arc.label, junction), offsetOf(arc.label, arc.to), junctions_[arc.to],
             trail);
        junction = arc.to;
    }
    if (there.link != noLink) {
        walk(there.link, offsetOf(there.link, junction), there.offset, there.point, trail);
    }
}

std::optional<LaneNetwork> LaneWalks::network() const {
    if (std::ranges::any_of(links_, &Link::isOneWay)) {
        return std::nullopt;
    }
    const IdRange<SpotId> all = stops_.ids();
    LaneNetwork network{junctions_.size(),
                        {},
                        {},
                        stops_[all[all.size() - 2]].junctions.front(),
                        stops_[all[all.size() - 1]].junctions.front()};
    for (const Link& link : links_) {
        network.links.push_back({link.from, link.to, link.length});
    }
    for (const SpotId spot : IdRange<SpotId>(all.size() - 2)) {
        network.spots.append({stops_[spot].link, stops_[spot].offset});
    }
    return network;
}

void LaneWalks::walk(std::size_t link, Metres from, Metres to, Point arrival, Trail& trail) const {
    if (const std::optional<LaneId> lane = links_[link].lane) {
        trail.stretches.push_back({*lane, from, to, trail.walked.back()});
    }
    trail.usesAOneWayLane = trail.usesAOneWayLane || (links_[link].isOneWay && from != to);
    trail.goTo(arrival, magnitude(to - from));
}

} // namespace reslot
