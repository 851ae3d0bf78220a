#pragma once

#include "core/io/files/files.h"
#include "core/scenario/supply.h"
#include "core/simulation/plans/move_plan.h"

namespace reslot {

/// A line of the sheet, in the user's own codes.
struct SheetLine {
    std::string sku;
    std::string description;
    std::string from;
    std::string to;
    /// Null unless the crew may stop after it.
    const StopValue* stop = nullptr;
    /// Whether its target is only empty as far as the orders tell.
    bool needsCheck = false;
    /// Of the sheet, from 0.
    std::size_t part = 0;
    /// What the step carries, if that is known.
    std::optional<Units> units = std::nullopt;
    /// Of the new pick face.
    Supply supply = {};
    /// Whether the move makes itself if the SKU's next refill, which is due soon, is sent to the new slot.
    bool isFreeWithRefill = false;
};

/// The plan must outlive them.
std::vector<SheetLine> linesOf(const MovePlan& plan, const StopValue& upTo);

void writeSheetAsCsv(const MovePlan& plan, const StopValue& upTo, OutputFile& file);
/// With a second sheet of where every SKU then stands, which reads back in as slots.
void writeSheetAsWorkbook(const MovePlan& plan, const StopValue& upTo, OutputFile& file);

} // namespace reslot
