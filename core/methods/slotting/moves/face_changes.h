#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/methods/slotting/plan/holding_problem.h"
#include "core/methods/slotting/search/move_search.h"

#include <vector>

namespace reslot {

/// Changes that no search by swaps can find, and that would pay once the plan is carried out: two slots are
/// merged, a facing is added or goes to another SKU, a face of several slots moves, or a best seller gets a
/// second slot. The best come first, and no two are about one SKU.
///
/// All but the last need sizes. Facings are added up to `max_facings`, and a second slot elsewhere only where
/// the router chooses among a SKU's slots.
std::vector<RatedStage> faceChangesAfter(const Plan& plan, const HoldingProblem& holdings,
                                         const MoveSearch& search);

} // namespace reslot
