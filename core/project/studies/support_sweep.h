#pragma once

#include "core/project/studies/reproduction.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {

/// On the later orders, with the plan that annealing starts from.
Metres walkingBeforeAnnealing(const PlanComparison& comparison);

/// Figure 3 of Zhang, Wang and Pan: what annealing saves, and how long it takes, by the least support of a
/// pattern. Then the best of ten runs at the best support.
void addSupportSweep(Reproduction& result, const Scenario& instance, const ReproductionRequest& request);

} // namespace reslot
