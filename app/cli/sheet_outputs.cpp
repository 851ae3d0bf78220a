#include "app/cli/sheet_outputs.h"

#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "core/io/export/move_templates.h"
#include "core/io/export/sheet_lines.h"
#include "core/io/files/files.h"
#include "core/io/text/dates.h"
#include "core/simulation/plans/move_planning.h"
#include "ui/parts/reports/move_reports.h"

#include <algorithm>

namespace reslot::cli {

Syntax sheetSyntax() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    std::ranges::copy_if(scenarioSettings(Use::Sheets), std::back_inserter(syntax.settings),
                         [ofPlans = scenarioSettings(Use::Plans)](const Setting* one) {
                             return findSetting(ofPlans, one->key) == nullptr;
                         });
    return syntax;
}

std::vector<Flag> sheetOutputFlags() {
    QStringList templates;
    std::ranges::transform(builtInTemplates, std::back_inserter(templates), &BuiltInTemplate::key);
    return {{"out", "FILE...", "Write the move sheet: as .csv, .xlsx or .pdf.", true},
            {"export", "FILE", "Write the moves for your warehouse system to import, as .csv or .xlsx."},
            {"template", "NAME",
             "The form of that file: " + templates.join(", ") + ", or a template file of your own."},
            saveProjectFlag()};
}

void checkSheetOutputs(const Arguments& arguments) {
    std::ranges::for_each(arguments.values("out"), ui::checkSheetName);
    refuseMisleadingName(arguments.value("case"), {"pdf"});
    refuseMisleadingName(arguments.value("export"), {"csv", "xlsx"});
    if (arguments.has("export") || arguments.has("template")) {
        arguments.require("export");
        arguments.require("template");
        readMoveTemplate(arguments.value("template"));
    }
}

std::vector<std::string> writeSheet(const Arguments& arguments, const MovePlan& plan, const StopValue& point,
                                    Scenario scenario, const PromisedProgramme* programme) {
    std::vector<std::string> notes;
    if (arguments.has("export")) {
        notes = saveMovesBy(readMoveTemplate(arguments.value("template")), plan, point,
                            arguments.value("export"));
    }
    for (const QString& path : arguments.values("out")) {
        ui::saveSheet(plan, point, path);
    }
    const bool isIssued = arguments.has("out") || arguments.has("export");
    saveToProjectIfAsked(arguments,
                         {isIssued ? ui::withSheetIssuedToday(std::move(scenario), plan, point, programme)
                                   : std::move(scenario)});
    for (const std::optional<std::string>& note :
         {point.moves > 0 ? plan.noteOnReplacedMoves() : std::nullopt, plan.noteOnUnknownTargets(point),
          plan.noteOnMissingAddresses(point), plan.noteOnTime()}) {
        if (note) {
            notes.push_back(*note);
        }
    }
    std::ranges::copy(plan.notesOnArrangementAt(point), std::back_inserter(notes));
    return notes;
}

OnSheet SheetProgress::onSheet() {
    return [this](const MovePlan& soFar, std::size_t most) {
        showProgress(soFar.sheets.size() - 1, expected_ = most);
    };
}

SheetProgress::~SheetProgress() {
    if (expected_ > 0) {
        showProgress(expected_, expected_);
    }
}

QJsonObject promiseAsJson(const MovePlan& plan, const StopValue& point) {
    const Promise promise = plan.promiseAt(point);
    const auto dayOf = [&](std::size_t order) {
        const std::optional<std::string> day = isoDay(plan.setup->orders->time(order).value_or(0));
        return day ? QJsonValue(toQt(*day)) : QJsonValue();
    };
    QJsonArray zones;
    for (const ZoneShift::Zone& zone : plan.zoneShiftAt(point).zones) {
        zones.append(QJsonObject{{"zone", toQt(plan.setup->pickZones.names[zone.id])},
                                 {"picks_before", zone.picks.baseline},
                                 {"picks_after", zone.picks.policy}});
    }
    return {{"moves", jsonCount(point.moves)},
            {"zones", zones},
            {"walking_saved_pct_range", endsOf(promise.walkingPercent)},
            {"walking_saved_pct_likely", promise.walkingPercent.likely},
            {"hours_saved_likely", promise.hours.likely},
            {"net_hours", promise.netHours.likely},
            {"horizon_orders_range", endsOf(plan.horizon.volume.times(plan.horizon.orders))},
            {"hours_saved_range", endsOf(promise.hours)},
            {"net_hours_range", endsOf(promise.netHours)},
            {"beyond_chance", point.saved.isBeyondChance()},
            {"horizon_days", jsonOrNull(plan.horizon.days)},
            {"horizon_orders", plan.horizon.orders},
            {"measured_from", dayOf(plan.measuredOn.first)},
            {"measured_to", dayOf(plan.measuredOn.end - 1)},
            {"verdict", toQt(plan.verdictOn(point))}};
}

void addEvenings(Report& report, const MovePlan& plan, const StopValue& point) {
    const CrewSheet sheet = crewSheetOf(plan, point);
    const bool isSplit = sheet.evenings > 0 || sheet.parts.size() > 1;
    if (isSplit) {
        report.table.add({});
        report.table.add({"", "Steps", "Hours", "Area"});
    }
    QJsonArray parts;
    for (std::size_t number = 0; number < sheet.parts.size(); ++number) {
        const CrewSheet::Part& part = sheet.parts[number];
        parts.append(QJsonObject{{"evening", part.evening + 1},
                                 {"person", sheet.evenings > 0 ? part.person + 1 : jsonCount(number + 1)},
                                 {"steps", jsonCount(part.steps)},
                                 {"hours", part.time / oneHour},
                                 {"area", toQt(part.area)}});
        if (isSplit) {
            report.table.add(
                {nameOfPart(number, sheet), message(part.steps), fixed(part.time / oneHour, 1), part.area});
        }
    }
    report.json.insert("parts", parts);
    if (sheet.noteOnEvenings) {
        report.remarks.insert(report.remarks.begin(), *sheet.noteOnEvenings);
    }
}

QJsonObject firstSlotsAsJson(const MovePlan& plan, const StopValue& point) {
    QJsonObject slots;
    for (const auto& [sku, slot] : plan.firstSlotsAt(point)) {
        slots.insert(toQt(plan.setup->catalog.code(sku)), toQt(plan.setup->floor->codeOf(slot)));
    }
    return slots;
}

} // namespace reslot::cli
