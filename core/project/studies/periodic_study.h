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

inline constexpr CountSetting onlyPeriod{
    {.key = "only_period",
     .label = "Only the period of",
     .unit = "days",
     .initial = 0,
     .most = 84,
     .zeroMeans = "42 days",
     .help = "Run one of the thesis's periods: 7, 21, 42, 63 or 84 days."}};
inline constexpr SwitchSetting allPeriods{
    {.key = "all_periods",
     .label = "All periods",
     .initial = false,
     .help = "Run all five of the thesis's periods. That takes hours."}};

} // namespace setting

Reproduction reproducePeriodicStudy(const ReproductionRequest& request);

} // namespace reslot
