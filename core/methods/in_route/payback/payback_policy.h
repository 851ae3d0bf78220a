#pragma once

#include "core/methods/in_route/policy/policy.h"

namespace reslot {
namespace setting {

inline constexpr CountSetting lookback{
    {.key = "lookback",
     .label = "Look back",
     .unit = "tours",
     .initial = 2000,
     .least = 10,
     .most = 50'000,
     .sliderEnd = 5000,
     .help = "A move is priced by the walking that it would have saved on so many of the latest tours."}};
inline constexpr MeasureSetting margin{
    {.key = "margin",
     .label = "Safety margin",
     .unit = "×",
     .initial = 3.0,
     .least = 1,
     .most = 50,
     .sliderEnd = 10,
     .help = "A move is made only if it would have repaid its handling time so many times over. Less is "
             "asked until there are enough tours to look back on."}};
inline constexpr MeasureSetting oldestWeight{
    {.key = "oldest_weight",
     .label = "Oldest tour counts",
     .unit = "%",
     .initial = 10.0,
     .least = 0.01,
     .most = 100,
     .rare = true,
     .help = "How much the oldest tour looked back on counts beside the newest. At 100 % all count alike."}};

inline constexpr MeasureSetting depotPull{
    {.key = "depot_pull",
     .label = "Pull to the depot",
     .unit = "%",
     .initial = 400.0,
     .most = 2000,
     .rare = true,
     .help = "How much of its share in the walk out to its aisle a pick is charged, though others go there "
             "too. Without it, best sellers gather wherever the first of them stood."}};

} // namespace setting

/// Reslot's own policy: make the moves that would have repaid their handling on the recent orders.
PolicyKind paybackKind();

} // namespace reslot
