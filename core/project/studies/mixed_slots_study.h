#pragma once

#include "core/project/studies/reproduction.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// The warehouse of Wan, Wang, Hu and Xie as they describe it, with generated orders, slotted at random.
Scenario mixedSlotsWarehouse(int orderCount, int seed);

Reproduction reproduceMixedSlotsStudy(const ReproductionRequest& request);

} // namespace reslot
