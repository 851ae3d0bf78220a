#pragma once

#include "core/methods/slotting/moves/move_sheet.h"
#include "core/scenario/setup.h"

namespace reslot {

/// The units in each SKU's nearest slot today. Empty unless the list of slots has quantities.
IdVector<SkuId, Units> unitsToday(const Setup& setup);

/// The least that a move from one slot to another takes.
Seconds quickestStepOf(const Setup& setup);

/// With sizes a step costs what it carries. The setup must outlive the result.
CrewTimes crewTimesOf(const Setup& setup);

} // namespace reslot
