#include "core/simulation/advice/staffing.h"

#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/io/text/dates.h"
#include "core/simulation/plans/sheet_settings.h"
#include "core/simulation/shifts/shift_settings.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

constexpr Pair<const char*> staffingKeys{"before", "after"};

QJsonArray zonesToJson(const ShiftFigures& day, const PickZones& zones) {
    QJsonArray all;
    for (const ZoneFigures& zone : day.zones) {
        all.append(QJsonObject{{"zone", toQt(zones.names[zone.zone])},
                               {"pickers", zone.pickers},
                               {"picks", jsonCount(zone.picks)},
                               {"utilisation", zone.utilisation}});
    }
    return all;
}

QJsonObject crewToJson(const Pair<ShiftFigures>& crew, const Setup& setup) {
    QJsonObject both{{"pickers", crew.baseline.pickers}, {"people", crew.baseline.people}};
    for (const ComparedRun comparedRun : bothRuns) {
        const ShiftFigures& day = crew[comparedRun];
        both.insert(QLatin1String(staffingKeys[comparedRun]),
                    QJsonObject{{"mean_response_s", day.meanResponse.value()},
                                {"p95_response_s", day.p95Response.value()},
                                {"longest_response_s", day.longestResponse.value()},
                                {"last_done_s", day.lastDone.value()},
                                {"picking_time_s", day.pickingTime.value()},
                                {"waiting_time_s", day.waitingTime.value()},
                                {"walking_per_picker_m", day.walkingPerPicker.value()},
                                {"utilisation", day.utilisation},
                                {"peak_backlog", jsonCount(day.peakBacklog)},
                                {"backlog_at_close", jsonCount(day.backlogAtClose)},
                                {"late_orders",
                                 day.lateOrders ? QJsonValue(jsonCount(*day.lateOrders)) : QJsonValue()},
                                {"waiting_for_refills_s", day.waitingForRefills.value()},
                                {"packers_utilisation", jsonOrNull(day.packersUtilisation)},
                                {"replenishers_utilisation", jsonOrNull(day.replenishersUtilisation)},
                                {"zones", zonesToJson(day, setup.pickZones)},
                                {"work", toJson(day.work, setup.labour())}});
    }
    return both;
}

std::vector<std::string> rowOf(const Pair<ShiftFigures>& crew) {
    const auto both = [&]<class Figure>(Figure ShiftFigures::*figure, std::type_identity_t<Figure> unit,
                                        int decimals) {
        return fixed(crew.baseline.*figure / unit, decimals) + " > " +
               fixed(crew.policy.*figure / unit, decimals);
    };
    std::vector<std::string> row{message(crew.baseline.pickers),
                                 both(&ShiftFigures::meanResponse, oneHour, 2),
                                 both(&ShiftFigures::p95Response, oneHour, 2),
                                 both(&ShiftFigures::longestResponse, oneHour, 2),
                                 both(&ShiftFigures::pickingTime, oneHour, 1),
                                 both(&ShiftFigures::walkingPerPicker, oneKilometre, 1),
                                 both(&ShiftFigures::utilisation, 0.01, 0),
                                 fixed(static_cast<double>(crew.baseline.peakBacklog), 0) + " > " +
                                     fixed(static_cast<double>(crew.policy.peakBacklog), 0)};
    if (crew.baseline.lateOrders && crew.policy.lateOrders) {
        row.push_back(message(*crew.baseline.lateOrders, " > ", *crew.policy.lateOrders));
    }
    return row;
}

void addZones(const Pair<ShiftFigures>& crew, const Staffing& staffing, TextTable& table) {
    for (const ComparedRun comparedRun : bothRuns) {
        std::string zones;
        for (const ZoneFigures& zone : crew[comparedRun].zones) {
            zones += message(zones.empty() ? "" : "; ", staffing.setup().pickZones.labelOf(zone.zone),
                             " has ", counted(zone.picks, "pick"), " for ", counted(zone.pickers, "picker"),
                             ", busy ", fixed(100 * zone.utilisation, 0), " %");
        }
        if (!zones.empty() && (comparedRun == ComparedRun::Baseline ||
                               staffing.nameOf(comparedRun) != staffing.nameOf(ComparedRun::Baseline))) {
            table.add({message(staffing.nameOf(comparedRun), ": ", zones, ".")});
        }
    }
}

void addDay(Report& report, const Staffing& staffing, DayKind kind) {
    const int given = staffing.crewGiven();
    const CrewSweep sweep = given > 0 ? staffing.sweep(kind, std::array{given}) : staffing.sweep(kind);
    const WorkDay& day = staffing.day(kind);
    const std::optional<std::string> date = day.date ? isoDay(*day.date) : std::nullopt;
    const auto needed = [&](ComparedRun comparedRun) {
        return sweep.needed[comparedRun] ? message(sweep.needed[comparedRun].value_or(0)) : "none";
    };
    report.table.add({});
    report.table.add({message(kind == DayKind::Peak ? "Peak" : "Typical", " day", date ? " " + *date : "",
                              ", ", counted(day.orders.size(), "order"), ".",
                              given > 0 ? ""
                                        : message(" Pickers needed: ", needed(ComparedRun::Baseline), " > ",
                                                  needed(ComparedRun::Policy)))});
    std::vector<std::string> header{"Pickers",     "Mean (h)",        "95 % (h)", "Longest (h)",
                                    "Picking (h)", "Each walks (km)", "Busy (%)", "Most waiting"};
    if (staffing.hasCutOffs()) {
        header.emplace_back("Late orders");
    }
    report.table.add(header);
    QJsonArray crews;
    for (const Pair<ShiftFigures>& crew : sweep.crews) {
        report.table.add(rowOf(crew));
        crews.append(crewToJson(crew, staffing.setup()));
        if (crew.baseline.pickers == staffing.crewShown(sweep)) {
            std::ranges::copy_if(
                staffing.remarksOn(kind, sweep, crew), std::back_inserter(report.notes),
                [&](const std::string& remark) { return std::ranges::count(report.notes, remark) == 0; });
        }
    }
    addZones(*std::ranges::find(sweep.crews, staffing.crewShown(sweep),
                                [](const Pair<ShiftFigures>& crew) { return crew.baseline.pickers; }),
             staffing, report.table);
    report.json.insert(kind == DayKind::Peak ? "peak" : "typical",
                       QJsonObject{{"orders", jsonCount(day.orders.size())},
                                   {"date", date ? toQt(*date) : QJsonValue()},
                                   {"needed_before", jsonOrNull(sweep.needed.baseline)},
                                   {"needed_after", jsonOrNull(sweep.needed.policy)},
                                   {"crews", crews}});
}

Report staff(const Arguments& arguments) {
    // The plan, and the crews of each of the two days.
    const Scenario scenario = withSecondsSharedAmong(3, scenarioFrom(arguments), arguments);
    const Staffing staffing(scenario, makeStaffingPlan(scenario));
    const Settings& settings = scenario.settings;
    const std::string target =
        staffing.hasCutOffs() ? "no order misses its cut-off."
                              : message(lowerCase(setting::responseOf.labelOf(settings[setting::responseOf])),
                                        " within ", settings[setting::responseHours], " h.");
    Report report;
    report.notes = notesAndGuessesOn(staffing.setup(), arguments, Use::Shifts);
    report.table.add({message(staffing.nameOf(ComparedRun::Baseline), " > ",
                              staffing.nameOf(ComparedRun::Policy), ". Target: ", target)});
    for (const DayKind kind : bothDays) {
        if (!arguments.settings({&setting::day}).isGiven(setting::day) || kind == staffing.dayShown()) {
            addDay(report, staffing, kind);
        }
    }
    return report;
}

} // namespace

Command staffingCommand() {
    Syntax syntax = scenarioSyntax(Use::Shifts);
    syntax.settings.push_back(&setting::sheetMoves);
    syntax.flags.push_back({"plan", "FILE", "A plan of your own to hold against today's slots."});
    return {"staffing", "Find how many pickers a typical and a peak day need, before and after a plan.",
            "--orders FILE... [FLAGS]", syntax, staff};
}

} // namespace reslot::cli
