#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/io/documents/building_file.h"
#include "core/io/files/files.h"
#include "core/io/text/dates.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/rules/crew_settings.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/calibration/calibration.h"
#include "core/simulation/calibration/findings.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

std::string flagsFor(const Settings& fitted) {
    std::string flags;
    for (const Setting* one : scenarioSettings()) {
        const std::string value = toText(fitted.value(*one));
        if (fitted.isGiven(*one) && !value.empty()) {
            flags += message(" --", Syntax().flagOf(*one).toStdString(), " ",
                             value.find(' ') == std::string::npos ? value : inQuotes(value));
        }
    }
    return flags;
}

void addCalibration(const Calibration& found, const Scenario& fitted, Report& report) {
    report.remarks = found.findings;
    report.table.add(
        {found.fitsTheLog
             ? "To work so, give" + flagsFor(found.settings) +
                   (found.building ? ", and as --layout the building that --save-building writes." : "")
             : "The fitted model is too far off this log, so no flags are advised."});
    report.table.add({});
    report.table.add({"Routing", "Steps in sequence", "Error of a step's time"});
    QJsonArray rules;
    for (const auto& [rule, share, misfit] : found.rules) {
        report.table.add(
            {setting::routing.labelOf(rule), fixed(100 * share, 0) + " %", fixed(100 * misfit, 0) + " %"});
        rules.append(QJsonObject{{"routing", toQt(setting::routing.keyOf(rule))},
                                 {"share_in_sequence", share},
                                 {"misfit", misfit}});
    }
    report.table.add({});
    report.table.add({"Day", "Real (h)", "Simulated (h)", "In Reslot's tours (h)"});
    QJsonArray days;
    for (const auto& [midnight, real, simulated, formed] : found.days) {
        report.table.add({anyIsoDay(midnight), fixed(real, 1), fixed(simulated, 1), fixed(formed, 1)});
        days.append(QJsonObject{{"date", toQt(anyIsoDay(midnight))},
                                {"real_hours", real},
                                {"simulated_hours", simulated},
                                {"hours_in_formed_tours", formed}});
    }
    const auto ifTimed = [&](double Estimate::*part) {
        return found.tourSeconds ? QJsonValue(*found.tourSeconds.*part) : QJsonValue();
    };
    report.json = {{"walking_speed", found.walkingSpeed.mean},
                   {"walking_speed_margin", found.walkingSpeed.margin},
                   {"pick_seconds", found.pickSeconds.mean},
                   {"pick_seconds_margin", found.pickSeconds.margin},
                   {"unit_seconds", found.unitSeconds.value()},
                   {"zone_picking", toQt(toText(fitted.settings.value(setting::zonePicking)))},
                   {"zone_aisles", toQt(fitted.settings[setting::zoneAisles])},
                   {"zone_pickers", toQt(fitted.settings[setting::zonePickers])},
                   {"zone_benches", toQt(fitted.settings[setting::zoneBenches])},
                   {"one_way_aisles", jsonCount(found.oneWayLanes)},
                   {"tour_seconds", ifTimed(&Estimate::mean)},
                   {"tour_seconds_margin", ifTimed(&Estimate::margin)},
                   {"cart_orders", found.cartOrders},
                   {"routing", toQt(setting::routing.keyOf(found.rules.front().rule))},
                   {"depot_aisle", fitted.settings[setting::depotAisle]},
                   {"depot_cross_aisle", fitted.settings[setting::depotCrossAisle]},
                   {"fits_the_log", found.fitsTheLog},
                   {"rules", rules},
                   {"days", days}};
}

Report runCalibration(const Arguments& arguments) {
    Scenario scenario = scenarioFrom(arguments);
    const double worked = scenario.settings[setting::hoursWorked];
    Report report;
    if (hasPickLog(scenario)) {
        const Calibration found = calibrate(scenario);
        addCalibration(found, withSettings(scenario, found.settings), report);
        scenario = withCalibration(scenario, found);
    } else if (worked == 0) {
        throw InputError("The orders name neither pickers nor tours. Say which columns do with "
                         "--picker-column and --tour-column, "
                         "or give the hours that picking took with --hours-worked.");
    }
    const std::shared_ptr<const Setup> setup = prepare(withoutPlans(scenario));
    if (arguments.has("save-building")) {
        writeBuilding(startingBuildingOf(scenario, *setup->floor), arguments.value("save-building"));
    }
    if (worked > 0) {
        const double modelled = modelledHours(*setup);
        report.remarks.push_back(wordsOnHoursWorked(modelled, *setup));
        report.json.insert("hours_modelled", modelled);
        report.json.insert("model_off_pct", 100 * (modelled / worked - 1));
    }
    report.notes = notesAndGuessesOn(*setup, arguments, Use::Runs);
    saveToProjectIfAsked(arguments, {scenario});
    return report;
}

} // namespace

Command calibrateCommand() {
    Syntax syntax = scenarioSyntax(Use::Sheets);
    syntax.settings.insert(syntax.settings.begin(), &setting::hoursWorked);
    syntax.flags.push_back(saveProjectFlag());
    syntax.flags.push_back(
        {"save-building", "FILE", "Write the floor as a building, with the one-way aisles that were found."});
    return {"calibrate", "Fit the pace, the carts, the routing, the zones and the depot to a log of picks.",
            "--orders LOG... [--layout FILE] [--hours-worked N] [FLAGS]", syntax, runCalibration};
}

} // namespace reslot::cli
