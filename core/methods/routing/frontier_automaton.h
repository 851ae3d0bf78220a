#pragma once

#include <cstdint>
#include <vector>

namespace reslot {

/// How a tour uses one lane.
enum class LaneUse : std::uint8_t { None, Through, ThroughAndBack, FromFront, FromBack, FromBothEnds };
inline constexpr std::size_t laneUseCount = 6;

/// The states of Ratliff and Rosenthal's dynamic programme, worked out for any number of cross aisles.
///
/// A tour is built up aisle by aisle. All that matters about the part built so far is its frontier: for each
/// cross aisle, whether an odd or even number of path ends meet there, and which of them are connected.
struct FrontierAutomaton {
    struct Step {
        std::uint16_t from = 0;
        std::uint16_t to = 0;
        /// For a lane a LaneUse. For a cross aisle, how often it is walked to the next aisle, or `untouched`.
        std::uint8_t choice = 0;
    };
    using Steps = std::vector<Step>;

    /// Not walked, and with the junction behind it left off the tour.
    static constexpr std::uint8_t untouched = 3;
    static constexpr std::uint16_t nothingYet = 0;
    static constexpr std::uint16_t closedTour = 1;
    /// The states grow fivefold with each block.
    static constexpr int maxBlocks = 4;

    std::size_t stateCount = 0;
    /// For each block.
    std::vector<Steps> emptyLane;
    std::vector<Steps> laneWithPicks;
    /// For each cross aisle.
    std::vector<Steps> crossAisle;

    /// Built on first use, and shared by all threads.
    static const FrontierAutomaton& forBlocks(int blocks);
};

} // namespace reslot
