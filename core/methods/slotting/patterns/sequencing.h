#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

enum class DelayReading : std::uint8_t { Better, FromOwnPlace, FromFarthest };

inline constexpr std::array delayReadingChoices{
    Choice{DelayReading::Better, "better", "The better",
           "Both are tried, and the plan that is shorter on the earlier orders is kept."},
    Choice{DelayReading::FromOwnPlace, "own", "From the SKU",
           "From the SKU's place to the last that the rest of the order needs."},
    Choice{DelayReading::FromFarthest, "farthest", "From the farthest",
           "From the order's farthest SKU, once it has one, to this one's place."}};

namespace setting {
inline constexpr ChoiceSetting delayReading{
    DelayReading::Better,
    {.key = "delay_reading",
     .label = "A delay counts",
     .choices = delayReadingChoices,
     .rare = true,
     .help = "The study only outlines the minimum delay method, which can be read in two ways."}};
} // namespace setting

/// Both methods line the SKUs up from the far end of a route through every aisle.

/// MIH, algorithm 2 of Zhang, Wang and Pan. The next SKU is the one in the fewest orders that do not have to
/// go further anyway.
MadePlan slotByMinimumIncrement(const SlottingProblem& problem);

/// MDA, after Wutthisirisart, Noble and Chang, reconstructed from that study's outline of it. The next SKU is
/// the one that delays its orders least, in either reading of a delay.
MadePlan slotByMinimumDelay(const SlottingProblem& problem);

} // namespace reslot
