#pragma once

#include "core/methods/slotting/moves/face_changes.h"
#include "core/methods/slotting/moves/stages.h"
#include "core/model/stock/stock_move.h"

namespace reslot {

/// A stage of a search by holdings, with what it adds to the saving of those before it.
struct RatedStage {
    Stage relocations;
    Metres gain = 0;
    /// Slots that holdings gain.
    std::vector<SkuSlot> additions = {};

    std::size_t size() const { return relocations.size() + additions.size(); }
};

/// Puts the changes among the stages by their worth. Beyond so many moves, one has to be worth more than the
/// last stage, which then goes.
void addFaceChanges(std::vector<RatedStage>& stages, std::span<const FaceChange> changes,
                    std::size_t mostMoves, const HoldingProblem& holdings);

/// Joins the stages that are about one SKU, since its stock may pass from one of its slots to another.
std::vector<RatedStage> joinedBySku(std::vector<RatedStage> stages, const HoldingProblem& holdings);

/// The stage as moves of SKUs, where the holdings stand as in `before`. Two holdings of one SKU that only
/// change places make no move.
SheetStage movesOf(const RatedStage& stage, const Plan& before, const HoldingProblem& holdings);

} // namespace reslot
