#pragma once

#include "app/cli/arguments.h"
#include "app/cli/report.h"
#include "core/simulation/plans/move_plan.h"

#include <QJsonArray>

namespace reslot::cli {

/// The flags of a scenario, with the settings of a move sheet.
Syntax sheetSyntax();
/// Those that write a sheet, and keep it in a project.
std::vector<Flag> sheetOutputFlags();
/// Throws InputError for what would only be refused after the search.
void checkSheetOutputs(const Arguments& arguments);
/// A sheet that is written counts as issued in a project that is saved with it. Returns notes.
std::vector<std::string> writeSheet(const Arguments& arguments, const MovePlan& plan, const StopValue& point,
                                    Scenario scenario);

/// With progress on standard error.
MovePlan planBestMovesAloud(const std::shared_ptr<const Setup>& setup, std::optional<std::size_t> enough);
QJsonObject promiseAsJson(const MovePlan& plan, const StopValue& point);

inline QJsonArray endsOf(const Range& range) {
    return {range.low, range.high};
}

/// For a sheet that is split into parts or evenings: each with its hours and its area.
void addEvenings(Report& report, const MovePlan& plan, const StopValue& point);
/// For each SKU that has no pick slot today, the one that it gets.
QJsonObject firstSlotsAsJson(const MovePlan& plan, const StopValue& point);

} // namespace reslot::cli
