#pragma once

#include "core/project/studies/reproduction.h"

namespace reslot {

namespace setting {

inline constexpr CountSetting dsaRuns{
    {.key = "dsa_runs",
     .label = "Runs",
     .initial = 5,
     .least = 1,
     .most = 100,
     .help = "How often the genetic algorithm is run for each data set and period."}};

} // namespace setting

Reproduction reproducePeriodicStudy(const ReproductionRequest& request);

} // namespace reslot
