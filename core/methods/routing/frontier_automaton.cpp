#include "core/methods/routing/frontier_automaton.h"

#include <algorithm>
#include <array>
#include <map>
#include <mutex>
#include <optional>
#include <utility>

namespace reslot {
namespace {

struct Junction {
    /// 0 if no path ends here.
    int component = 0;
    /// 1 if an odd number end here.
    int parity = 0;
    auto operator<=>(const Junction&) const = default;
};

/// The closed tour has no junctions.
using Frontier = std::vector<Junction>;

constexpr int freshComponent = 100;

/// Numbers the components in order of appearance, so that equal frontiers compare equal.
Frontier canonical(Frontier frontier) {
    std::map<int, int> numbers{{0, 0}};
    for (Junction& junction : frontier) {
        junction.component = numbers.emplace(junction.component, numbers.size()).first->second;
    }
    return frontier;
}

std::optional<Frontier> afterLane(Frontier frontier, int block, LaneUse use) {
    if (use == LaneUse::None) {
        return frontier;
    }
    if (frontier.empty()) {
        return std::nullopt;
    }
    Junction& front = frontier[block];
    Junction& back = frontier[block + 1];
    if (use != LaneUse::FromBack && front.component == 0) {
        front.component = freshComponent;
    }
    if (use != LaneUse::FromFront && back.component == 0) {
        back.component = freshComponent + 1;
    }
    if (use == LaneUse::Through || use == LaneUse::ThroughAndBack) {
        const int joined = back.component;
        for (Junction& junction : frontier) {
            if (junction.component == joined) {
                junction.component = front.component;
            }
        }
    }
    if (use == LaneUse::Through) {
        front.parity = 1 - front.parity;
        back.parity = 1 - back.parity;
    }
    return canonical(frontier);
}

/// The junction is left behind, and the next aisle's takes its place on the frontier.
std::optional<Frontier> afterCrossAisle(Frontier frontier, int crossAisle, int times) {
    if (frontier.empty()) {
        return times == 0 ? std::optional(frontier) : std::nullopt;
    }
    Junction& junction = frontier[crossAisle];
    if (junction.parity != times % 2) {
        return std::nullopt; // A tour leaves every junction as often as it arrives.
    }
    if (times > 0) {
        if (junction.component == 0) {
            junction.component = freshComponent;
        }
        return canonical(frontier);
    }
    const int component = std::exchange(junction.component, 0);
    if (component == 0 || std::ranges::count(frontier, component, &Junction::component) > 0) {
        return canonical(frontier);
    }
    // Its component can never be joined again, so it has to be the whole tour.
    return std::ranges::count(frontier, 0, &Junction::component) == std::ssize(frontier)
               ? std::optional(Frontier())
               : std::nullopt;
}

int choiceFor(const Frontier& frontier, int crossAisle, int times) {
    const bool isTouched = times > 0 || (!frontier.empty() && frontier[crossAisle].component != 0);
    return isTouched ? times : FrontierAutomaton::untouched;
}

FrontierAutomaton explore(int blocks) {
    FrontierAutomaton automaton;
    automaton.emptyLane.resize(blocks);
    automaton.laneWithPicks.resize(blocks);
    automaton.crossAisle.resize(blocks + 1);
    std::vector<Frontier> states{Frontier(blocks + 1), Frontier()};
    std::map<Frontier, std::uint16_t> numbers{{states[0], FrontierAutomaton::nothingYet},
                                              {states[1], FrontierAutomaton::closedTour}};
    for (std::size_t from = 0; from < states.size(); ++from) {
        const Frontier frontier = states[from];
        const auto add = [&](FrontierAutomaton::Steps& steps, const std::optional<Frontier>& next,
                             auto choice) {
            if (next) {
                const auto [entry, isNew] = numbers.emplace(*next, states.size());
                if (isNew) {
                    states.push_back(*next);
                }
                steps.push_back(
                    {static_cast<std::uint16_t>(from), entry->second, static_cast<std::uint8_t>(choice)});
            }
        };
        for (int block = 0; block < blocks; ++block) {
            using enum LaneUse;
            for (const LaneUse use : {None, Through, ThroughAndBack}) {
                add(automaton.emptyLane[block], afterLane(frontier, block, use), use);
            }
            for (const LaneUse use : {Through, ThroughAndBack, FromFront, FromBack, FromBothEnds}) {
                add(automaton.laneWithPicks[block], afterLane(frontier, block, use), use);
            }
        }
        for (int crossAisle = 0; crossAisle <= blocks; ++crossAisle) {
            for (const int times : {0, 1, 2}) {
                add(automaton.crossAisle[crossAisle], afterCrossAisle(frontier, crossAisle, times),
                    choiceFor(frontier, crossAisle, times));
            }
        }
    }
    automaton.stateCount = states.size();
    return automaton;
}

} // namespace

const FrontierAutomaton& FrontierAutomaton::forBlocks(int blocks) {
    static std::array<FrontierAutomaton, maxBlocks> automata;
    static std::array<std::once_flag, maxBlocks> built;
    std::call_once(built.at(blocks - 1), [blocks] { automata.at(blocks - 1) = explore(blocks); });
    return automata.at(blocks - 1);
}

} // namespace reslot
