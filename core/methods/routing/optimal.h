#pragma once

#include "core/methods/routing/combined.h"
#include "core/methods/routing/frontier_automaton.h"
#include "core/methods/routing/gap_rules.h"
#include "core/methods/routing/nearest_neighbour.h"

namespace reslot {

class Circuit;

/// The shortest tour, by dynamic programming over the aisles.
///
/// It is exact where a tour's picks and the depot span at most FrontierAutomaton::maxBlocks blocks. Beyond
/// that it takes the best of three good rules.
class OptimalRouter final : public GridRouter {
public:
    explicit OptimalRouter(const Floor& floor);

    void follow(TourStops stops, Walk& walk) override;
    Metres measure(TourStops stops) override;

private:
    /// One turn of the programme: how to use a lane, or how often to walk a piece of a cross aisle.
    struct Decision {
        const FrontierAutomaton::Steps* steps = nullptr;
        /// By the steps' choice.
        std::array<Metres, laneUseCount> costs{};
        /// For a piece of a cross aisle these two lie side by side, or are the same after the last aisle.
        Point from;
        Point to;
        const LaneStops* lane = nullptr;
    };

    /// False if the tour spans too many blocks.
    bool layOutDecisions(TourStops stops);
    Decision laneDecision(int aisle, int block, const LaneStops* lane) const;
    Metres solve();
    static void addChoice(const Decision& decision, std::uint8_t choice, Circuit& circuit);
    GridRouter& bestFallback(TourStops stops);

    const FrontierAutomaton* automaton_ = nullptr;
    int firstBlock_ = 0;
    std::vector<int> aisles_;
    std::vector<Decision> decisions_;
    /// The shortest way into each state, before the first decision and after each.
    std::vector<Metres> lengths_;
    CombinedRouter combined_;
    LargestGapRouter largestGap_;
    NearestNeighbourRouter untangled_;
};

} // namespace reslot
