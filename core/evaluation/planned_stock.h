#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/scenario/setup.h"

namespace reslot {

/// The nearest slot of each SKU at the start of a scenario.
Plan todaysPlan(const Setup& setup);

/// Throws InputError unless the list places exactly the scenario's SKUs on its floor.
MadePlan planOf(const SlotList& list, const Setup& setup);

/// The same for a plan that is to be compared with Reslot's own, with notes on where it may have an unfair
/// lead.
MadePlan ownPlanOf(const SlotList& list, const Setup& setup);

/// Where every SKU stands once the plan is carried out. A plan says nothing of units, so they are not
/// counted.
Stock stockAfter(const MadePlan& made, const Setup& setup);
/// Today's, to compare with that.
Stock uncountedStockOf(const Setup& setup);

/// Its pick slots in the user's own codes. With sizes, a SKU that has none is listed as RESERVE.
SlotList slotListOf(const Stock& stock, const Setup& setup);

/// Without the SKUs that have no slot today and are not in reserve either. Nobody walks to them today, which
/// must not count against giving them a slot.
Stock withoutNewcomers(Stock stock, const Setup& setup);

} // namespace reslot
