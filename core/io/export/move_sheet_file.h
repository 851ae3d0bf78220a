#pragma once

#include "core/io/export/sheet_lines.h"
#include "core/io/files/files.h"
#include "core/scenario/supply.h"
#include "core/simulation/plans/move_plan.h"

namespace reslot {

void writeSheetAsCsv(const MovePlan& plan, const StopValue& upTo, OutputFile& file);
/// With further sheets: where every SKU then stands, which reads back in as slots, and the evenings.
void writeSheetAsWorkbook(const MovePlan& plan, const StopValue& upTo, OutputFile& file);

} // namespace reslot
