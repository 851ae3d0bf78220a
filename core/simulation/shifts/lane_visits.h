#pragma once

#include "core/simulation/waves/timeline.h"

namespace reslot {

/// A picker's stay in one lane, from leaving a cross aisle to reaching one. Times are those of a tour on
/// which nobody is in the way.
struct LaneVisit {
    LaneId lane{};
    Seconds enters = 0;
    Seconds leaves = 0;
    /// What is done there.
    std::span<const Handling> handlings;
};

/// In the order walked. `timeline` is that of this tour alone, and must outlive the result.
std::vector<LaneVisit> laneVisitsOf(const Route& route, const Timeline& timeline, const Floor& floor,
                                    MetresPerSecond walkingSpeed);

} // namespace reslot
