#pragma once

#include "app/cli/arguments.h"
#include "app/cli/report.h"
#include "core/simulation/plans/move_plan.h"
#include "core/simulation/plans/move_planning.h"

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
                                    Scenario scenario, const PromisedProgramme* programme = nullptr);

/// Shows on standard error how far a search for moves has got, for as long as it lasts.
class SheetProgress {
public:
    SheetProgress() = default;
    SheetProgress(const SheetProgress&) = delete;
    SheetProgress& operator=(const SheetProgress&) = delete;
    ~SheetProgress();

    OnSheet onSheet();

private:
    std::size_t expected_ = 0;
};

QJsonObject promiseAsJson(const MovePlan& plan, const StopValue& point);

inline QJsonArray endsOf(const Range& range) {
    return {range.low, range.high};
}

/// For a sheet that is split into parts or evenings: each with its hours and its area.
void addEvenings(Report& report, const MovePlan& plan, const StopValue& point);
/// For each SKU that has no pick slot today, the one that it gets.
QJsonObject firstSlotsAsJson(const MovePlan& plan, const StopValue& point);

} // namespace reslot::cli
