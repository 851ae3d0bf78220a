#include "core/methods/routing/optimal.h"

#include "core/methods/routing/circuit.h"
#include "core/methods/routing/one_block_tour.h"

namespace reslot {
namespace {

constexpr Metres impossible = std::numeric_limits<Metres>::infinity();

/// The stop behind the widest gap between two of a lane's stops, of which there are at least two.
std::size_t behindWidestGap(std::span<const Metres> ys) {
    std::size_t best = 1;
    for (std::size_t stop = 2; stop < ys.size(); ++stop) {
        if (ys[stop] - ys[stop - 1] > ys[best] - ys[best - 1]) {
            best = stop;
        }
    }
    return best;
}

} // namespace

OptimalRouter::OptimalRouter(const Floor& floor)
    : GridRouter(floor), combined_(floor), largestGap_(floor),
      untangled_(floor, NearestNeighbourRouter::Finish::Untangled) {}

Metres OptimalRouter::measure(TourStops stops) {
    if (floor().blockCount() == 1) {
        return shortestTourInOneBlock(stops, grid());
    }
    return layOutDecisions(stops) ? solve() : bestFallback(stops).measure(stops);
}

void OptimalRouter::follow(TourStops stops, Walk& walk) {
    if (!layOutDecisions(stops)) {
        bestFallback(stops).follow(stops, walk);
        return;
    }
    solve();
    Circuit circuit;
    std::size_t state = FrontierAutomaton::closedTour;
    for (std::size_t decision = decisions_.size(); decision-- > 0;) {
        const Metres* before = &lengths_[decision * automaton_->stateCount];
        const Metres* after = before + automaton_->stateCount;
        const auto taken =
            std::ranges::find_if(*decisions_[decision].steps, [&](const FrontierAutomaton::Step& step) {
                return step.to == state &&
                       before[step.from] + decisions_[decision].costs[step.choice] == after[state];
            });
        addChoice(decisions_[decision], taken->choice, circuit);
        state = taken->from;
    }
    circuit.follow(walk);
}

/// Aisles and outer blocks with no pick and no depot are left out: some shortest tour does without them.
bool OptimalRouter::layOutDecisions(TourStops stops) {
    const Layout& layout = floor().layout();
    firstBlock_ = std::min(stops.front().block, layout.depotCrossAisle);
    const int blocks = std::max(stops.back().block + 1, layout.depotCrossAisle) - firstBlock_;
    if (blocks > FrontierAutomaton::maxBlocks) {
        return false;
    }
    automaton_ = &FrontierAutomaton::forBlocks(blocks);
    aisles_.assign(1, layout.depotAisle);
    std::array<TourStops, FrontierAutomaton::maxBlocks> left;
    for (const LaneStops& lane : stops) {
        aisles_.push_back(lane.aisle);
        TourStops& inBlock = left[lane.block - firstBlock_];
        inBlock = {inBlock.empty() ? &lane : inBlock.data(), inBlock.size() + 1};
    }
    std::sort(aisles_.begin(), aisles_.end());
    aisles_.erase(std::unique(aisles_.begin(), aisles_.end()), aisles_.end());

    decisions_.clear();
    for (std::size_t column = 0; column < aisles_.size(); ++column) {
        const int aisle = aisles_[column];
        for (int block = 0; block < blocks; ++block) {
            const bool hasPicks = !left[block].empty() && left[block].front().aisle == aisle;
            decisions_.push_back(
                laneDecision(aisle, firstBlock_ + block, hasPicks ? left[block].data() : nullptr));
            left[block] = left[block].subspan(hasPicks ? 1 : 0);
        }
        const Metres x = grid().aisleX(aisle);
        const Metres nextX = column + 1 < aisles_.size() ? grid().aisleX(aisles_[column + 1]) : x;
        const Metres once = nextX > x ? nextX - x : impossible;
        for (int crossAisle = 0; crossAisle <= blocks; ++crossAisle) {
            const Point junction{x, grid().crossAisleY(firstBlock_ + crossAisle)};
            decisions_.push_back({&automaton_->crossAisle[crossAisle],
                                  {0, once, 2 * once, junction == grid().depot() ? impossible : 0},
                                  junction,
                                  {nextX, junction.y}});
        }
    }
    return true;
}

OptimalRouter::Decision OptimalRouter::laneDecision(int aisle, int block, const LaneStops* lane) const {
    const Point front{grid().aisleX(aisle), grid().crossAisleY(block)};
    const Point back{front.x, grid().crossAisleY(block + 1)};
    const Metres length = back.y - front.y;
    if (lane == nullptr) {
        return {&automaton_->emptyLane[block - firstBlock_], {0, length, 2 * length}, front, back};
    }
    const std::span<const Metres> ys = lane->ys;
    const std::size_t behind = behindWidestGap(ys);
    const Metres fromBothEnds = ys.size() < 2 ? impossible : 2 * (length - (ys[behind] - ys[behind - 1]));
    return {
        &automaton_->laneWithPicks[block - firstBlock_],
        {impossible, length, 2 * length, 2 * (ys.back() - front.y), 2 * (back.y - ys.front()), fromBothEnds},
        front,
        back,
        lane};
}

Metres OptimalRouter::solve() {
    const std::size_t states = automaton_->stateCount;
    lengths_.assign((decisions_.size() + 1) * states, impossible);
    lengths_[FrontierAutomaton::nothingYet] = 0;
    Metres* before = lengths_.data();
    for (const Decision& decision : decisions_) {
        Metres* after = before + states;
        for (const FrontierAutomaton::Step& step : *decision.steps) {
            after[step.to] = std::min(after[step.to], before[step.from] + decision.costs[step.choice]);
        }
        before = after;
    }
    return before[FrontierAutomaton::closedTour];
}

void OptimalRouter::addChoice(const Decision& decision, std::uint8_t choice, Circuit& circuit) {
    if (decision.from.y == decision.to.y) {
        circuit.addStretch(decision.from, decision.to, choice == FrontierAutomaton::untouched ? 0 : choice);
        return;
    }
    switch (static_cast<LaneUse>(choice)) {
    case LaneUse::None:
        return;
    case LaneUse::Through:
        return circuit.addStretch(decision.from, decision.to, 1);
    case LaneUse::ThroughAndBack:
        return circuit.addStretch(decision.from, decision.to, 2);
    case LaneUse::FromFront:
        return circuit.addFetch(decision.from, decision.lane->ys.back());
    case LaneUse::FromBack:
        return circuit.addFetch(decision.to, decision.lane->ys.front());
    case LaneUse::FromBothEnds:
        circuit.addFetch(decision.from, decision.lane->ys[behindWidestGap(decision.lane->ys) - 1]);
        return circuit.addFetch(decision.to, decision.lane->ys[behindWidestGap(decision.lane->ys)]);
    }
}

GridRouter& OptimalRouter::bestFallback(TourStops stops) {
    const std::array<GridRouter*, 3> rules{&combined_, &largestGap_, &untangled_};
    std::array<Metres, 3> lengths{};
    std::ranges::transform(rules, lengths.begin(), [&](GridRouter* rule) { return rule->measure(stops); });
    return *rules.at(std::ranges::min_element(lengths) - lengths.begin());
}

} // namespace reslot
