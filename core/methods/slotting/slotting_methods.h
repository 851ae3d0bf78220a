#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

const std::vector<SlottingMethod>& slottingMethods();
std::vector<Choice> slottingChoices();

namespace setting {

/// Not part of a scenario: one scenario has many plans.
inline constexpr ChoiceSetting method{{.key = "method",
                                       .label = "Method",
                                       .initial = "search",
                                       .choices = slottingChoices,
                                       .help = "How the plan is made."}};
inline constexpr MeasureSetting holdBack{
    {.key = "hold_back",
     .label = "Hold back",
     .unit = "%",
     .initial = 30.0,
     .least = 1,
     .most = 90,
     .sliderEnd = 60,
     .help = "Plans are compared on this share of the orders, the latest, which no method gets to see."}};

inline constexpr CountSetting maxMoves{
    {.key = "max_moves",
     .label = "Most moves",
     .initial = 0,
     .most = 100'000'000,
     .help = "At most so many SKUs end up elsewhere than today. Without this flag there is no limit."}};

inline constexpr CountSetting sheetMoves{
    {.key = "sheet_moves",
     .label = "Moves on the sheet",
     .initial = 0,
     .most = 100'000'000,
     .zeroMeans = "as suggested",
     .rare = true,
     .help = "Where the sheet of the best moves ends. The move sheet's slider sets it."}};

} // namespace setting

/// `method` is the key of one of slottingChoices(). Throws InputError if the floor has too few slots, or the
/// rules cannot be met.
MadePlan makePlan(std::string_view method, const SlottingProblem& problem);

/// A plan in which at most so many SKUs stand elsewhere than today. Throws InputError if the rules alone need
/// more.
MadePlan makePlanWithin(std::size_t mostMoves, std::string_view method, const SlottingProblem& problem);

} // namespace reslot
