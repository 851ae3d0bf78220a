#pragma once

#include "core/methods/routing/network_automaton.h"

#include <span>

namespace reslot {

/// Finds shortest tours with a building's automaton. It keeps working memory.
class NetworkTours {
public:
    explicit NetworkTours(std::shared_ptr<const NetworkAutomaton> automaton);

    std::size_t effort() const { return automaton_->effort; }
    /// Puts them in the order of a shortest tour. They must all be different.
    void arrange(std::vector<SpotId>& stops);
    /// Of that tour, which is quicker to find than its order.
    Metres lengthOf(std::span<const SpotId> stops);

private:
    struct LinkOnTour {
        /// Its stops among the sorted ones, and the first of them beyond the largest gap.
        std::size_t first = 0;
        std::size_t end = 0;
        std::size_t pastTheGap = 0;
        std::array<double, laneUseCount> metres{};
        LaneUse use = LaneUse::None;
        /// While the tour is traced.
        int passesLeft = 0;
        bool isPicked = false;
    };

    void priceLinksFor(std::span<const SpotId> stops);
    const NetworkAutomaton::Arrivals& arrivalsIn(const NetworkAutomaton::Layer& layer) const;
    void findLeast();
    void chooseUses();
    /// Hierholzer's walk. It gives the stops from the end to the start.
    void traceFrom(std::size_t junction, std::vector<SpotId>& stops);
    void addStops(std::size_t first, std::size_t end, bool backwards, std::vector<SpotId>& stops) const;

    std::shared_ptr<const NetworkAutomaton> automaton_;
    std::vector<std::vector<std::size_t>> linksAt_;
    std::vector<SpotId> sorted_;
    /// Those with no stop of the latest tour keep their prices from tour to tour.
    std::vector<LinkOnTour> links_;
    /// The least metres for each state, layer after layer.
    std::vector<double> least_;
    std::vector<bool> isVisited_;
};

} // namespace reslot
