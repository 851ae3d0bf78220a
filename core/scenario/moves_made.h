#pragma once

#include "core/methods/batching/waves.h"
#include "core/model/floor/floor.h"
#include "core/scenario/logged_picks.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Status of one move of an issued sheet.
struct MoveProgress {
    /// Where the SKU was picked last since the sheet; noSlot if nowhere. Picks from its other slots say
    /// nothing
    /// about the move, and do not count.
    SlotId pickedAt = noSlot;
    bool isSeenDone = false;
    /// Seen, ticked off, or in one stage with a move that is.
    bool isMade = false;
    /// Picks have been logged since the sheet, but none tells whether it was made.
    bool isUnsettled = false;

    bool isSeenOpen() const { return pickedAt != noSlot && !isSeenDone; }
};

/// Those of the scenario's own orders that came after one of its sheets, and before the next.
OrderRange ordersUnder(std::size_t sheet, const Scenario& scenario);
/// One for each of that sheet's moves.
std::vector<MoveProgress> progressOf(std::size_t sheet, const Scenario& scenario, const Floor& floor);

/// The moves of the latest sheet under way that do not count as made.
struct MovesLeft {
    std::vector<IssuedMove> open;
    /// They may have been made, so nothing else must count on their SKUs or their targets.
    std::vector<IssuedMove> unsettled;
};
MovesLeft movesLeftIn(const Scenario& scenario, const Floor& floor);

/// The scenario with today's slots as its sheets and the picks since have left them. A SKU whose slot has
/// changed in the user's own list since a sheet stays as that list has it.
Scenario withMovesMade(Scenario scenario);

/// The scenario with one more sheet, in place of a latest one that nothing has come of.
Scenario withSheetIssued(Scenario scenario, IssuedSheet sheet);
Scenario withTicks(Scenario scenario, std::size_t sheet, std::span<const std::size_t> moves, bool areTicked);

} // namespace reslot
