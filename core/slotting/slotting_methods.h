#pragma once

#include "core/slotting/slotting_problem.h"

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

} // namespace setting

/// `method` is the key of one of slottingChoices(). Throws InputError if the floor has too few slots.
MadePlan makePlan(std::string_view method, const SlottingProblem& problem);

} // namespace reslot
