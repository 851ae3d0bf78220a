#pragma once

#include "core/methods/slotting/moves/move_sheet.h"
#include "core/scenario/setup.h"

namespace reslot {

/// The units in each SKU's nearest slot today. Empty unless the list of slots has quantities.
IdVector<SkuId, Units> unitsToday(const Setup& setup);

/// With sizes a step costs what it carries. The setup must outlive the result.
CrewTimes crewTimesOf(const Setup& setup);

/// What the crew takes to change the one arrangement of the stock into the other.
Seconds crewTimeBetween(const Stock& from, const Stock& to, const Setup& setup);

} // namespace reslot
