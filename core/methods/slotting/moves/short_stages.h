#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/methods/slotting/search/move_search.h"

namespace reslot {

/// The chains and cycles that lead from the search's start to the plan, or to one that is as good with
/// shorter ones.
///
/// A search leaves most of its moves in one long cycle, which a crew could not leave half done. Two of its
/// SKUs that exchange their targets cut it in two, and for two that are seldom picked that costs next to
/// nothing. One that passes through more than two pick zones is cut too.
std::vector<Stage> shortStagesTo(const Plan& plan, const MoveSearch& search, const Rules& rules,
                                 Router& router, Random& random);

} // namespace reslot
