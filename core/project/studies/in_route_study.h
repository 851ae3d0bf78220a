#pragma once

#include "core/project/experiments/experiment.h"
#include "core/project/studies/reproduction.h"

namespace reslot {

/// Xu and Ren's 64 scenarios, three times each, with one policy.
Experiment inRouteExperiment(std::string_view policy, int seed);

Reproduction reproduceInRouteStudy(const ReproductionRequest& request);

} // namespace reslot
