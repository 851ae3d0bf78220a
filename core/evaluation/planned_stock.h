#pragma once

#include "core/evaluation/warehouse.h"
#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/scenario/setup.h"

namespace reslot {

/// Where the SKUs stand at the start of a scenario.
Plan todaysPlan(const Setup& setup);

/// Throws InputError unless the list places exactly the scenario's SKUs on its floor.
MadePlan planOf(const SlotList& list, const Setup& setup);

/// Where every SKU stands once the plan is carried out, with the further slots that it leaves as they are.
SlotList slotsAfter(const Plan& plan, std::span<const Facing> facings, const Setup& setup);
/// The same as stock. A plan says nothing of units, so they are not counted.
Stock stockAfter(const Plan& plan, std::span<const Facing> facings, const Setup& setup);
/// Today's, to compare with that.
Stock uncountedStockOf(const Setup& setup);

/// The plan without the SKUs that have no slot today and are not in reserve either. Nobody walks to them
/// today, which must not count against giving them a slot.
Plan withoutNewcomers(Plan plan, const Setup& setup);

/// Takes a warehouse whose stock is as after the one plan to the other. Returns the SKUs that have moved.
std::vector<SkuId> changePlan(Warehouse& warehouse, const Plan& from, const Plan& to, const Setup& setup);

} // namespace reslot
