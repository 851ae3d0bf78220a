#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/model/labour.h"

#include <functional>

namespace reslot {

/// One line of a move sheet. A SKU that goes by the trolley takes two: to the trolley, and later from there.
struct SheetStep {
    SkuId sku{};
    /// noSlot for the trolley, or for a SKU that has no slot today.
    SlotId from = noSlot;
    /// noSlot for the trolley, or for the reserve.
    SlotId to = noSlot;
    bool isFromTrolley = false;
    /// After this step nothing is on the trolley, and the crew may stop.
    bool endsStage = false;
    bool isToReserve = false;

    bool isToTrolley() const { return to == noSlot && !isToReserve; }
};

/// How long a crew takes.
struct CrewTimes {
    MetresPerSecond walkingSpeed = 1;
    /// For one step, without its walk.
    std::function<Seconds(const SheetStep&)> handlingOf;

    /// Every step takes the time of a move.
    static CrewTimes flat(MetresPerSecond walkingSpeed, Seconds perStep) {
        return {walkingSpeed, [perStep](const SheetStep&) { return perStep; }};
    }
};

/// Orders the stages' moves so that every target has room, within its limits, when it is needed. Of
/// several such orders, each stage gets the one that is the least work from where the crew then stands.
std::vector<SheetStep> sequenceMoves(std::span<const Stage> stages, const Plan& today, const Rules& rules,
                                     const CrewTimes& times);

/// The same for two plans that need not obey any rules.
std::vector<SheetStep> stepsBetween(const Plan& from, const Plan& to, const Floor& floor,
                                    const CrewTimes& times);

/// The crew's, from the depot to the last step.
Metres walkingFor(std::span<const SheetStep> steps, const Floor& floor);

/// The crew's work up to and including each step: handling, and walking from one slot to the next. The
/// trolley goes along.
std::vector<Seconds> labourUpTo(std::span<const SheetStep> steps, const Floor& floor, const CrewTimes& times);

} // namespace reslot
