#pragma once

#include "core/methods/routing/router.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/demand/tour_set.h"

#include <algorithm>

namespace reslot {

class SlotCosts;

struct Relocation {
    SkuId sku{};
    SlotId to{};
};

/// Relocations that only work together. Once they are made, every SKU has its place and the crew may stop.
using Stage = std::vector<Relocation>;

/// A stage of a search by holdings, with what it adds to the saving of those before it. A holding that is
/// relocated to the slot of another of its SKU is merged into that one.
struct RatedStage {
    Stage relocations;
    /// On the search's tours.
    Metres gain = 0;
    /// Slots beyond the one that a plan gives to a holding.
    std::vector<SkuSlot> gained = {};
    std::vector<SkuSlot> givenUp = {};

    /// In moves. A slot that is given up for another makes one move.
    std::size_t size() const { return relocations.size() + std::max(gained.size(), givenUp.size()); }
    /// Some may come twice.
    std::vector<SkuId> holdings() const;
};

void carryOut(const Stage& stage, Plan& plan);

/// What sets the plan apart from today, as chains and cycles that do not depend on each other.
std::vector<Stage> stagesBetween(const Plan& today, const Plan& plan);

/// Puts independent stages in order of what each would save by itself, per SKU moved. `costs` may be null.
void sortByWorth(std::vector<Stage>& stages, const Plan& today, const TourSet& tours, Router& router,
                 const SlotCosts* costs = nullptr);

} // namespace reslot
