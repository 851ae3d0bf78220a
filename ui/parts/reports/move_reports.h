#pragma once

#include "core/simulation/advice/options.h"
#include "core/simulation/plans/move_plan.h"

#include <QString>

namespace reslot::ui {

/// As a PDF, a workbook or CSV, by the path's extension. Throws InputError for any other, or if it cannot be
/// written.
void saveSheet(const MovePlan& plan, const StopValue& upTo, const QString& path);

/// Throws what saveSheet() would for the name.
void checkSheetName(const QString& path);

/// Two pages. The first has what the moves are worth and what that rests on, and the second the floor before
/// and after.
void saveCase(const MovePlan& plan, const StopValue& upTo, const QString& path);
/// The same, led by the recommendation and all the options.
void saveCase(const Advice& advice, const QString& path);
/// The scenario with the record of that sheet, unless its orders are generated or nothing moves.
Scenario withSheetIssuedToday(Scenario scenario, const MovePlan& plan, const StopValue& upTo);

} // namespace reslot::ui
