#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// Two methods that work on pairs of SKUs, both reconstructed from Zhang, Wang and Pan's outline of them.

/// ASBH, after Chiang, Lin and Chen. Each aisle starts with the most strongly associated pair that is left,
/// and is filled with the SKUs most strongly associated with any already in it. A pair's strength is the
/// number of orders that hold both, taken negative if their lift is below 1.
MadePlan slotByAssociationSeeds(const SlottingProblem& problem);

/// CAH, after Xiao and Zheng. An assignment problem gives each SKU a most similar successor, and its cycles
/// are the groups. Similarity is Jaccard's: below 0.1 it is ignored, and from 0.6 it joins two groups. The
/// groups are laid along the route, the most picked first.
MadePlan slotByClusters(const SlottingProblem& problem);

} // namespace reslot
