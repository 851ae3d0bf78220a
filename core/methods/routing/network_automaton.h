#pragma once

#include "core/methods/routing/frontier_automaton.h"
#include "core/model/floor/floor.h"

#include <array>
#include <memory>

namespace reslot {

/// Ratliff and Rosenthal's programme for a building, after Cambazard and Catusse. A tour is built up link by
/// link, and a state says which junctions of the frontier it has touched, with odd or even degree, and which
/// of those are connected. Most buildings are nearly grids, and have few such states.
struct NetworkAutomaton {
    struct Arrival {
        std::uint16_t from = 0;
        LaneUse use = LaneUse::None;
    };
    /// For each state after a link, the ways to get there.
    struct Arrivals {
        std::vector<std::uint32_t> starts{0};
        std::vector<Arrival> all;
    };
    struct Layer {
        std::size_t link = 0;
        std::size_t stateCount = 0;
        Arrivals ifEmpty;
        Arrivals ifPicked;
    };

    LaneNetwork network;
    /// There is one state before the first, and one after the last.
    std::vector<Layer> layers;
    /// About how many additions a tour takes.
    std::size_t effort = 0;

    /// Null if the building has no network, or one with too many states. It is built once for each building,
    /// and shared by all threads.
    static std::shared_ptr<const NetworkAutomaton> of(const Floor& building);
};

} // namespace reslot
