#pragma once

#include "core/model/labour.h"
#include "core/model/rules/rules.h"
#include "core/model/stock/stock_move.h"

#include <functional>

namespace reslot {

/// A move, or half of one: a SKU that goes by the trolley takes a step to the trolley, and a later one from
/// there.
struct SheetStep {
    StockMove move;
    bool isToTrolley = false;
    bool isFromTrolley = false;
    /// After this step nothing is on the trolley, and the crew may stop.
    bool endsStage = false;

    /// These two are noSlot for the trolley too.
    SlotId from() const { return isFromTrolley ? noSlot : move.from; }
    SlotId to() const { return isToTrolley ? noSlot : move.to; }
};

/// About how long a crew takes, for choosing between sequences.
struct CrewTimes {
    MetresPerSecond walkingSpeed = 1;
    /// For one step, without its walk.
    std::function<Seconds(const SheetStep&)> handlingOf;
};

/// Follows a crew through the warehouse. It starts at the depot.
class CrewWalk {
public:
    explicit CrewWalk(const Floor& floor) : floor_(&floor) {}

    /// 0 for noSlot.
    Metres distanceTo(SlotId slot) const;
    /// Returns how far that was. For noSlot it stays where it is.
    Metres goTo(SlotId slot);

private:
    const Floor* floor_;
    SlotId at_ = noSlot;
};

/// Orders the stages' moves so that every target has room when it is needed. Of several such orders, each
/// stage gets the one that is the least work from where the crew then stands. With rules, which may be null,
/// no slot is loaded past its limits on the way.
std::vector<SheetStep> sequenceMoves(std::span<const SheetStage> stages, const Stock& today,
                                     const Rules* rules, const CrewTimes& times);

} // namespace reslot
