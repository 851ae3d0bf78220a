#pragma once

#include "core/simulation/advice/programme/guess_weights.h"
#include "core/simulation/advice/programme/recommendation.h"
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
/// For a director to sign: the programme, what it saves, its backtest, the floor before and after, and the
/// open assumptions.
void saveReport(const Recommendation& advice, std::span<const WeighedGuess> guesses, const QString& siteName,
                const QString& path);
/// The name that the user has given it, or else the scenario's.
QString siteNameIn(const Scenario& scenario);

/// The scenario with the record of that sheet, unless its orders are generated or nothing moves.
Scenario withSheetIssuedToday(Scenario scenario, const MovePlan& plan, const StopValue& upTo,
                              const PromisedProgramme* programme = nullptr);

} // namespace reslot::ui
