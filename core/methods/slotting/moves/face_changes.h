#pragma once

#include "core/methods/slotting/plan/holding_problem.h"
#include "core/methods/slotting/search/move_search.h"

namespace reslot {

/// A change in how many slots a SKU has, which no search by swaps can find.
struct FaceChange {
    enum class Kind : std::uint8_t {
        /// The holding joins another of its SKU, which stands in `slot`.
        Merge,
        /// It gains `slot`: beside it as a facing, or elsewhere for a router to choose.
        Addition
    };

    Kind kind = Kind::Merge;
    SkuId holding{};
    SlotId slot = noSlot;
    /// On the search's tours.
    Metres gain = 0;
};

/// Those that would pay once the plan is carried out, the best first. They are for different SKUs, and take
/// only slots that are empty both today and in the plan.
///
/// Slots are merged only where sizes tell what fits. Facings are added up to `max_facings`, and a second slot
/// elsewhere only where the router chooses among a SKU's slots. `rules` have today's facings fixed.
std::vector<FaceChange> faceChangesAfter(const Plan& plan, const HoldingProblem& holdings, const Rules& rules,
                                         const MoveSearch& search);

} // namespace reslot
