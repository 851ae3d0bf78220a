#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace reslot {

/// How the room of a forward area is shared among its SKUs, whose stock is taken to be a fluid (Bartholdi and
/// Hackman).
enum class SpaceRule : std::uint8_t {
    /// By the root of each flow, which needs the fewest refills.
    ByRootOfFlow,
    EqualSpace,
    /// By each flow, so that all last equally long.
    EqualTime
};

/// Flows are volumes in a period, and above 0. The spaces add up to `volume`.
std::vector<double> spacesFor(std::span<const double> flows, double volume, SpaceRule rule);

/// In the period, for the first SKU alone, the first two, and so on.
std::vector<double> refillsOfEachPrefix(std::span<const double> flows, double volume, SpaceRule rule);

} // namespace reslot
