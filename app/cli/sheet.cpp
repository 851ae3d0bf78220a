#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/sheet_outputs.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/plan_file.h"
#include "core/io/export/move_sheet_file.h"
#include "core/simulation/plans/crew_sheet.h"
#include "core/simulation/plans/move_planning.h"
#include "ui/parts/reports/move_reports.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

QJsonObject stopAsJson(const MovePlan& plan, const StopValue& point) {
    return {{"moves", jsonCount(point.moves)},
            {"steps", jsonCount(point.steps)},
            {"labour_hours", point.crewHours},
            {"walking_saved_m", point.saved.walking.value()},
            {"walking_saved_pct", point.saved.walkingPercent().mean},
            {"hours_saved", point.saved.hours().mean},
            {"hours_saved_margin", point.saved.hours().margin},
            {"hours_saved_by_task", toJson(point.saved.time)},
            {"hours_saved_per_year", jsonOrNull(plan.hoursSavedPerYear(point))},
            {"orders_to_pay_back", jsonOrNull(plan.ordersToPayBack(point))},
            {"days_to_pay_back", jsonOrNull(plan.daysToPayBack(point))}};
}

TextTable curveAsTable(const MovePlan& plan, const StopValue& chosen) {
    TextTable table;
    table.add({plan.verdictOn(chosen)});
    if (chosen.moves > 0) {
        table.add(
            {message("Walking saved over ", plan.horizon.inWords(), ": ",
                     likeliestAndRange(plan.promiseAt(chosen).walkingPercent, "%"), ". On past orders, ",
                     datesOf(plan.measuredOn, *plan.setup->orders), ", before the crew's work:")});
    }
    table.add({});
    table.add({"", "Moves", plan.setup->rules.haveSizes() ? "Hours saved" : "Walking saved", "Crew (h)",
               plan.ordersPerDay ? "Days to pay back" : "Orders to pay back"});
    std::size_t next = 10;
    for (const StopValue& point : plan.curve) {
        if (point.moves >= next || &point == &chosen || &point == &plan.curve.back()) {
            const std::optional<double> payback =
                plan.ordersPerDay ? plan.daysToPayBack(point) : plan.ordersToPayBack(point);
            table.add({&point == &chosen ? "Chosen" : "", message(point.moves),
                       roughly(plan.percentSavedAt(point)) + " %", fixed(point.crewHours, 1),
                       payback ? roughly(*payback) : "never"});
        }
        while (next <= point.moves) {
            next *= 2;
        }
    }
    if (const TimeByTask& saved = chosen.saved.time; plan.setup->rules.haveSizes() && chosen.moves > 0) {
        table.add({});
        table.add({message("The chosen moves save ", fixed(saved.walking / oneHour, 1), " h of walking, ",
                           fixed(saved.picking / oneHour, 1), " h of picking, ",
                           fixed(saved.refilling / oneHour, 1), " h of refilling and ",
                           fixed(saved.reservePicks / oneHour, 1), " h of reserve picks, of ",
                           fixed(chosen.saved.timeBefore.total() / oneHour, 1), " h.")});
    }
    return table;
}

void writeCaseAndPlan(const Arguments& arguments, const MovePlan& plan, const StopValue& point) {
    const Setup& setup = *plan.setup;

    if (arguments.has("case")) {
        ui::saveCase(plan, point, arguments.value("case"));
    }
    if (arguments.has("save-plan")) {
        OutputFile file(arguments.value("save-plan"));
        writePlan(slotListOf(plan.stockAt(point), setup), setup, file);
    }
}

Report makeSheet(const Arguments& arguments) {
    checkSheetOutputs(arguments);
    refuseMisleadingName(arguments.value("save-plan"), {"csv"});
    Scenario scenario = withFlagsAsAnswers(scenarioFrom(arguments), arguments);
    const std::shared_ptr<const Setup> setup =
        prepare(withSecondsSharedAmong(1, withoutPlans(scenario), arguments));
    const std::optional<std::size_t> limit = movesAllowed(arguments);

    const MovePlan plan = arguments.has("plan") ? planMovesTo(planOf(*scenario.plans.policy, *setup), setup)
                                                : planBestMoves(setup, {}, limit, SheetProgress().onSheet());
    if (limit && *limit < plan.mustMove) {
        throw InputError(message("Obeying the rules and giving every SKU a slot takes ",
                                 counted(plan.mustMove, "move"), ", which is more than the ", *limit,
                                 " allowed."));
    }
    const StopValue& unlimited = arguments.has("plan") ? plan.curve.back() : plan.chosenBy(scenario.settings);
    const StopValue& point = limit ? plan.at(*limit) : unlimited;
    writeCaseAndPlan(arguments, plan, point);
    if (limit && !arguments.has("plan")) {
        scenario.settings.set(setting::sheetMoves, static_cast<int>(point.moves));
    }

    Report report{curveAsTable(plan, point), promiseAsJson(plan, point),
                  notesAndGuessesOn(*setup, arguments, Use::Sheets), plan.assumptions()};
    std::ranges::copy(writeSheet(arguments, plan, point, scenario), std::back_inserter(report.notes));
    addEvenings(report, plan, point);
    const QJsonObject measured = stopAsJson(plan, point);
    for (const QString& key : measured.keys()) {
        report.json.insert(key, measured[key]);
    }
    QJsonArray curve;
    for (const StopValue& stop : plan.curve) {
        curve.append(stopAsJson(plan, stop));
    }
    report.json.insert("steps", jsonCount(crewSheetOf(plan, point).steps.size()));
    report.json.insert("curve", curve);
    report.json.insert("fit_checked", setup->rules.haveSizes());
    report.json.insert("aisles", jsonCount(setup->floor->namedAisleCount()));
    report.json.insert("later_orders", jsonCount(plan.measuredOn.size()));
    return report;
}

} // namespace

Command sheetCommand() {
    Syntax syntax = sheetSyntax();
    std::ranges::copy(sheetOutputFlags(), std::back_inserter(syntax.flags));
    syntax.settings.insert(syntax.settings.begin(), &setting::maxMoves);
    syntax.flags.insert(syntax.flags.end(),
                        {{"case", "FILE", "Write the case for these moves, as a PDF."},
                         {"save-plan", "FILE", "Write where every SKU stands afterwards, as sku,location."},
                         {"plan", "FILE", "The moves to this plan, in place of the best moves first."}});
    return {"sheet", "Find the moves that are worth making from today's slots, and write the crew's sheet.",
            "--orders FILE... [--out FILE...] [FLAGS]", syntax, makeSheet};
}

} // namespace reslot::cli
