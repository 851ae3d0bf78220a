#pragma once

#include "core/methods/routing/router.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/demand/tour_set.h"

namespace reslot {

class SlotCosts;

struct Relocation {
    SkuId sku{};
    SlotId to{};
};

/// Relocations that only work together. Once they are made, every SKU has its place and the crew may stop.
using Stage = std::vector<Relocation>;

void carryOut(const Stage& stage, Plan& plan);

/// What sets the plan apart from today, as chains and cycles that do not depend on each other.
std::vector<Stage> stagesBetween(const Plan& today, const Plan& plan);

/// Puts independent stages in order of what each would save by itself, per SKU moved. `costs` may be null.
void sortByWorth(std::vector<Stage>& stages, const Plan& today, const TourSet& tours, Router& router,
                 const SlotCosts* costs = nullptr);

} // namespace reslot
