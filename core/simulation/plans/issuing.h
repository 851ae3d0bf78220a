#pragma once

#include "core/simulation/plans/move_plan.h"

namespace reslot {

/// Each SKU's move from today's slot to its new one, without the trolley, in the sequence in which they end.
std::vector<IssuedMove> movesOf(const MovePlan& plan, const StopValue& upTo);
/// The record of a sheet that goes to the crew on that day.
IssuedSheet issuedSheetOf(const MovePlan& plan, const StopValue& upTo, Timestamp today);

/// For each step, the part of the sheet that it is in, from 0. Parts take about equally long, and end only
/// where the crew may stop, so there may be fewer than `sheet_parts`.
std::vector<std::size_t> partsOfSheet(const MovePlan& plan, const StopValue& upTo);

} // namespace reslot
