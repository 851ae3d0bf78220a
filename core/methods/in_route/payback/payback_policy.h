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
     .help = "To judge a move, this many of the latest tours are walked with the move and without it."}};
inline constexpr MeasureSetting margin{
    {.key = "margin",
     .label = "Safety margin",
     .unit = "×",
     .initial = 3.0,
     .least = 1,
     .most = 50,
     .sliderEnd = 10,
     .help = "A move is made only if it should repay its handling time this many times over."}};
inline constexpr MeasureSetting oldestWeight{{.key = "oldest_weight",
                                              .label = "Weight of the oldest tour",
                                              .unit = "%",
                                              .initial = 10.0,
                                              .least = 0.01,
                                              .most = 100,
                                              .rare = true,
                                              .help = "How much the oldest tour of the look-back counts, "
                                                      "compared with the newest. At 100 % all count alike."}};

inline constexpr MeasureSetting depotPull{
    {.key = "depot_pull",
     .label = "Pull to the depot",
     .unit = "%",
     .initial = 400.0,
     .most = 2000,
     .rare = true,
     .help =
         "How strongly best sellers are drawn to the depot. At 100 %, each pick is charged its full share of "
         "the walk to its aisle. At 0 %, best sellers gather wherever the first of them stood."}};

} // namespace setting

/// Reslot's own policy: make the moves that should soon repay their handling, judging by the recent orders.
PolicyKind paybackKind();

} // namespace reslot
