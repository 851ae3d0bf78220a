#pragma once

#include "core/project/studies/reproduction.h"
#include "core/scenario/scenario.h"

namespace reslot {
namespace setting {

inline constexpr CountSetting instances{
    {.key = "instances",
     .label = "Instances",
     .initial = 10,
     .least = 1,
     .most = 100,
     .help = "How many instances are generated for each floor and each degree of correlation."}};

} // namespace setting

/// One instance of section 5.3.1 of Zhang, Wang and Pan: a full floor, and 30 to 50 orders for each SKU.
Scenario patternsInstance(int aisles, int rows, double correlationPercent, int seed);

Reproduction reproducePatternsStudy(const ReproductionRequest& request);

} // namespace reslot
