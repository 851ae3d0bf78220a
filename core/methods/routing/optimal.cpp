#include "core/methods/routing/optimal.h"

#include "core/methods/routing/circuit.h"

namespace reslot {
namespace {

constexpr Metres impossible = std::numeric_limits<Metres>::infinity();

/// The stop behind the widest gap between two of a lane's stops, of which there are at least two.
std::size_t behindWidestGap(std::span<const Metres> ys) {
    std::size_t best = 1;
    for (std::size_t stop = 2; stop < ys.size(); ++stop) {
        best = ys[stop] - ys[stop - 1] > ys[best] - ys[best - 1] ? stop : best;
    }
    return best;
}

} // namespace

OptimalRouter::OptimalRouter(const Floor& floor)
    : Router(floor), combined_(floor), largestGap_(floor),
      untangled_(floor, NearestNeighbourRouter::Finish::Untangled) {}

Metres OptimalRouter::measure(TourStops stops) {
    return layOutStages(stops) ? solve() : bestFallback(stops).measure(stops);
}

void OptimalRouter::follow(TourStops stops, Walk& walk) {
    if (!layOutStages(stops)) {
        bestFallback(stops).follow(stops, walk);
        return;
    }
    solve();
    Circuit circuit;
    std::size_t state = FrontierAutomaton::closedTour;
    for (std::size_t stage = stages_.size(); stage-- > 0;) {
        const Metres* before = &lengths_[stage * automaton_->stateCount];
        const Metres* after = before + automaton_->stateCount;
        const auto taken =
            std::ranges::find_if(*stages_[stage].steps, [&](const FrontierAutomaton::Step& step) {
                return step.to == state &&
                       before[step.from] + stages_[stage].costs[step.choice] == after[state];
            });
        addChoice(stages_[stage], taken->choice, circuit);
        state = taken->from;
    }
    circuit.follow(walk);
}

/// Aisles and outer blocks with no pick and no depot are left out: some shortest tour does without them.
bool OptimalRouter::layOutStages(TourStops stops) {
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

    stages_.clear();
    for (std::size_t column = 0; column < aisles_.size(); ++column) {
        const int aisle = aisles_[column];
        for (int block = 0; block < blocks; ++block) {
            const bool hasPicks = !left[block].empty() && left[block].front().aisle == aisle;
            stages_.push_back(laneStage(aisle, firstBlock_ + block, hasPicks ? left[block].data() : nullptr));
            left[block] = left[block].subspan(hasPicks ? 1 : 0);
        }
        const Metres x = floor().aisleX(aisle);
        const Metres nextX = column + 1 < aisles_.size() ? floor().aisleX(aisles_[column + 1]) : x;
        const Metres once = nextX > x ? nextX - x : impossible;
        for (int crossAisle = 0; crossAisle <= blocks; ++crossAisle) {
            const Point junction{x, floor().crossAisleY(firstBlock_ + crossAisle)};
            stages_.push_back({&automaton_->crossAisle[crossAisle],
                               {0, once, 2 * once, junction == floor().depot() ? impossible : 0},
                               junction,
                               {nextX, junction.y}});
        }
    }
    return true;
}

OptimalRouter::Stage OptimalRouter::laneStage(int aisle, int block, const LaneStops* lane) const {
    const Point front{floor().aisleX(aisle), floor().crossAisleY(block)};
    const Point back{front.x, floor().crossAisleY(block + 1)};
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
    lengths_.assign((stages_.size() + 1) * states, impossible);
    lengths_[FrontierAutomaton::nothingYet] = 0;
    Metres* before = lengths_.data();
    for (const Stage& stage : stages_) {
        Metres* after = before + states;
        for (const FrontierAutomaton::Step& step : *stage.steps) {
            after[step.to] = std::min(after[step.to], before[step.from] + stage.costs[step.choice]);
        }
        before = after;
    }
    return before[FrontierAutomaton::closedTour];
}

void OptimalRouter::addChoice(const Stage& stage, std::uint8_t choice, Circuit& circuit) {
    if (stage.from.y == stage.to.y) {
        circuit.addStretch(stage.from, stage.to, choice == FrontierAutomaton::untouched ? 0 : choice);
        return;
    }
    switch (static_cast<LaneUse>(choice)) {
    case LaneUse::None:
        return;
    case LaneUse::Through:
        return circuit.addStretch(stage.from, stage.to, 1);
    case LaneUse::ThroughAndBack:
        return circuit.addStretch(stage.from, stage.to, 2);
    case LaneUse::FromFront:
        return circuit.addFetch(stage.from, stage.lane->ys.back());
    case LaneUse::FromBack:
        return circuit.addFetch(stage.to, stage.lane->ys.front());
    case LaneUse::FromBothEnds:
        circuit.addFetch(stage.from, stage.lane->ys[behindWidestGap(stage.lane->ys) - 1]);
        return circuit.addFetch(stage.to, stage.lane->ys[behindWidestGap(stage.lane->ys)]);
    }
}

Router& OptimalRouter::bestFallback(TourStops stops) {
    const std::array<Router*, 3> rules{&combined_, &largestGap_, &untangled_};
    std::array<Metres, 3> lengths{};
    std::ranges::transform(rules, lengths.begin(), [&](Router* rule) { return rule->measure(stops); });
    return *rules.at(std::ranges::min_element(lengths) - lengths.begin());
}

} // namespace reslot
