#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

MadePlan slotAtRandom(const SlottingProblem& problem);
/// The most picked SKU gets the slot with the shortest walk from the depot, and so on.
MadePlan slotByFrequency(const SlottingProblem& problem);

/// The SKUs form classes A, B and C by picks, in the shares of the zones, and stand at random within their
/// class's area. The areas are whole aisles, bands across all aisles, or diagonal bands.
MadePlan slotByClassWithinAisles(const SlottingProblem& problem);
MadePlan slotByClassAcrossAisles(const SlottingProblem& problem);
MadePlan slotByClassDiagonally(const SlottingProblem& problem);

/// Heskett's cube-per-order index: the least room for each pick stands nearest.
MadePlan slotByCubePerOrder(const SlottingProblem& problem);

} // namespace reslot
