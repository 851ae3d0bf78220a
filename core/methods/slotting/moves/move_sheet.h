#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/model/labour.h"

namespace reslot {

/// One line of a move sheet. A SKU that goes by the trolley takes two: to the trolley, and later from there.
struct SheetStep {
    SkuId sku{};
    /// noSlot for the trolley, or for a SKU that has no slot today.
    SlotId from = noSlot;
    /// noSlot for the trolley.
    SlotId to = noSlot;
    bool isFromTrolley = false;
    /// After this step nothing is on the trolley, and the crew may stop.
    bool endsStage = false;
};

/// Orders the stages' moves so that every target has room, within its limits, when it is needed. Of
/// several such orders, each stage gets the one that is the least work from where the crew then stands.
std::vector<SheetStep> sequenceMoves(std::span<const Stage> stages, const Plan& today, const Rules& rules,
                                     const Labour& labour);

/// The crew's work up to and including each step: handling, and walking from one slot to the next. The
/// trolley goes along.
std::vector<Seconds> labourUpTo(std::span<const SheetStep> steps, const Floor& floor, const Labour& labour);

} // namespace reslot
