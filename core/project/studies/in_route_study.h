#pragma once

#include "core/methods/in_route/policy/policy.h"
#include "core/project/experiments/experiment.h"
#include "core/project/studies/reproduction.h"
#include "core/scenario/stock_settings.h"

namespace reslot {

/// Xu and Ren's 64 scenarios, three times each, with one policy.
Experiment inRouteExperiment(Policy policy, StartingSlots start, int seed);

Reproduction reproduceInRouteStudy(const ReproductionRequest& request);

} // namespace reslot
