#pragma once

#include "core/methods/in_route/policy/policy.h"

namespace reslot {
namespace setting {

inline constexpr SwitchSetting selfTuning{{.key = "self_tuning",
                                           .label = "Tune the policy automatically",
                                           .initial = true,
                                           .rare = true,
                                           .help = "Learn as it goes how far back to judge demand, and how "
                                                   "much moves really save and for how long. Otherwise the "
                                                   "look-back and the margin alone decide."}};
inline constexpr SwitchSetting steering{
    {.key = "steering",
     .label = "Aim at the optimised plan",
     .initial = true,
     .rare = true,
     .help = "Favour the aisles in which the search for a whole plan wants the SKUs. It gathers what sells "
             "together, and takes longer."}};
inline constexpr CountSetting lookback{
    {.key = "lookback",
     .label = "Look back",
     .unit = "tours",
     .initial = 2000,
     .least = 10,
     .most = 50'000,
     .sliderEnd = 5000,
     .help = "A move is priced by routing so many of the latest tours with it and without."}};
inline constexpr MeasureSetting margin{
    {.key = "margin",
     .label = "Safety margin",
     .unit = "×",
     .initial = 3.0,
     .least = 1,
     .most = 50,
     .sliderEnd = 10,
     .help = "A move is made only if it should repay its handling time so many times over."}};
inline constexpr MeasureSetting oldestWeight{
    {.key = "oldest_weight",
     .label = "Weight of the oldest tour",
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

inline constexpr LengthSetting detour{{.key = "detour",
                                       .label = "Longest detour",
                                       .unit = "m",
                                       .initial = 0.0,
                                       .most = 500,
                                       .sliderEnd = 50,
                                       .zeroMeans = "none",
                                       .help = "A tour with no move on its way may grow by so much to make "
                                               "one. The walk counts as the move's cost."}};

} // namespace setting

/// Reslot's own policy: make the moves that should soon repay their handling, judging by the recent orders.
PolicyKind paybackKind();

} // namespace reslot
