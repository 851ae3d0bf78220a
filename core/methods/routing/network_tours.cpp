#include "core/methods/routing/network_tours.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace reslot {

NetworkTours::NetworkTours(std::shared_ptr<const NetworkAutomaton> automaton)
    : automaton_(std::move(automaton)), linksAt_(automaton_->network.junctionCount), least_(1, 0) {
    for (const NetworkAutomaton::Layer& layer : automaton_->layers) {
        linksAt_[automaton_->network.links[layer.link].from].push_back(layer.link);
        linksAt_[automaton_->network.links[layer.link].to].push_back(layer.link);
        least_.resize(least_.size() + layer.stateCount);
    }
    for (const LaneNetwork::Link& link : automaton_->network.links) {
        links_.push_back({.metres = {0, link.length.value(), 2 * link.length.value()}});
    }
}

Metres NetworkTours::lengthOf(std::span<const SpotId> stops) {
    priceLinksFor(stops);
    findLeast();
    return least_.back();
}

void NetworkTours::arrange(std::vector<SpotId>& stops) {
    priceLinksFor(stops);
    findLeast();
    chooseUses();
    isVisited_.assign(automaton_->network.junctionCount, false);
    stops.clear();
    traceFrom(automaton_->network.start, stops);
    std::ranges::reverse(stops);
}

void NetworkTours::priceLinksFor(std::span<const SpotId> stops) {
    const LaneNetwork& network = automaton_->network;
    for (const SpotId ofTheTourBefore : sorted_) {
        LinkOnTour& link = links_[network.spots[ofTheTourBefore].link];
        link.first = link.end = 0;
    }
    sorted_.assign(stops.begin(), stops.end());
    std::ranges::sort(sorted_, {}, [&](SpotId stop) {
        return std::tuple(network.spots[stop].link, network.spots[stop].offset, stop);
    });
    const auto offsetAt = [&](std::size_t stop) { return network.spots[sorted_[stop]].offset.value(); };
    for (std::size_t next = 0; next < sorted_.size();) {
        const std::size_t number = network.spots[sorted_[next]].link;
        const double length = network.links[number].length.value();
        LinkOnTour& link = links_[number];
        link.first = next;
        double gap = -std::numeric_limits<double>::infinity();
        for (++next; next < sorted_.size() && network.spots[sorted_[next]].link == number; ++next) {
            if (offsetAt(next) - offsetAt(next - 1) > gap) {
                gap = offsetAt(next) - offsetAt(next - 1);
                link.pastTheGap = next;
            }
        }
        link.end = next;
        link.metres = {0,
                       length,
                       2 * length,
                       2 * offsetAt(link.end - 1),
                       2 * (length - offsetAt(link.first)),
                       2 * (length - gap)};
    }
}

const NetworkAutomaton::Arrivals& NetworkTours::arrivalsIn(const NetworkAutomaton::Layer& layer) const {
    return links_[layer.link].end > links_[layer.link].first ? layer.ifPicked : layer.ifEmpty;
}

void NetworkTours::findLeast() {
    const double* before = least_.data();
    double* after = least_.data() + 1;
    for (const NetworkAutomaton::Layer& layer : automaton_->layers) {
        const NetworkAutomaton::Arrivals& arrivals = arrivalsIn(layer);
        const double* metres = links_[layer.link].metres.data();
        for (std::size_t state = 0; state < layer.stateCount; ++state) {
            double least = std::numeric_limits<double>::infinity();
            for (std::uint32_t way = arrivals.starts[state]; way < arrivals.starts[state + 1]; ++way) {
                least =
                    std::min(least, before[arrivals.all[way].from] + metres[indexOf(arrivals.all[way].use)]);
            }
            after[state] = least;
        }
        before = std::exchange(after, after + layer.stateCount);
    }
}

void NetworkTours::chooseUses() {
    const double* before = &least_.back();
    std::size_t state = 0;
    for (std::size_t number = automaton_->layers.size(); number-- > 0;) {
        const NetworkAutomaton::Layer& layer = automaton_->layers[number];
        const NetworkAutomaton::Arrivals& arrivals = arrivalsIn(layer);
        LinkOnTour& link = links_[layer.link];
        before -= number > 0 ? automaton_->layers[number - 1].stateCount : 1;
        const NetworkAutomaton::Arrival best = std::ranges::min(
            std::span(arrivals.all)
                .subspan(arrivals.starts[state], arrivals.starts[state + 1] - arrivals.starts[state]),
            {}, [&](const NetworkAutomaton::Arrival& way) {
                return before[way.from] + link.metres.at(indexOf(way.use));
            });
        link.use = best.use;
        link.passesLeft = best.use <= LaneUse::ThroughAndBack ? static_cast<int>(best.use) : 0;
        link.isPicked = false;
        state = best.from;
    }
}

void NetworkTours::addStops(std::size_t first, std::size_t end, bool backwards,
                            std::vector<SpotId>& stops) const {
    for (std::size_t count = 0; count < end - first; ++count) {
        stops.push_back(sorted_[backwards ? end - 1 - count : first + count]);
    }
}

void NetworkTours::traceFrom(std::size_t junction, std::vector<SpotId>& stops) {
    for (const std::size_t number : linksAt_[junction]) {
        const LaneNetwork::Link& ends = automaton_->network.links[number];
        for (LinkOnTour& link = links_[number]; link.passesLeft > 0;) {
            --link.passesLeft;
            traceFrom(junction == ends.from ? ends.to : ends.from, stops);
            if (!std::exchange(link.isPicked, true)) {
                addStops(link.first, link.end, junction == ends.from, stops);
            }
        }
    }
    if (isVisited_[junction]) {
        return;
    }
    isVisited_[junction] = true;
    // The links that are only entered from here.
    for (const std::size_t number : linksAt_[junction]) {
        const LinkOnTour& link = links_[number];
        const bool isFront = automaton_->network.links[number].from == junction;
        if (link.use == LaneUse::FromBothEnds) {
            addStops(isFront ? link.first : link.pastTheGap, isFront ? link.pastTheGap : link.end, isFront,
                     stops);
        } else if (link.use == (isFront ? LaneUse::FromFront : LaneUse::FromBack)) {
            addStops(link.first, link.end, isFront, stops);
        }
    }
}

} // namespace reslot
