#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/methods/slotting/plan/holding_problem.h"
#include "core/model/stock/stock_move.h"

namespace reslot {

/// Puts the changes among the stages by their worth. Beyond so many moves, one has to be worth more than the
/// last stages, which then go.
void addFaceChanges(std::vector<RatedStage>& stages, std::span<const RatedStage> changes,
                    std::size_t mostMoves, const HoldingProblem& holdings);

/// Joins the stages that are about one SKU, since its stock may pass from one of its slots to another.
std::vector<RatedStage> joinedBySku(std::vector<RatedStage> stages, const HoldingProblem& holdings);

/// The stage as moves of SKUs, where the holdings stand as in `before`. Two holdings of one SKU that only
/// change places make no move.
SheetStage movesOf(const RatedStage& stage, const Plan& before, const HoldingProblem& holdings);

} // namespace reslot
