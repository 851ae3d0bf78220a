#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/io/files/files.h"
#include "core/io/text/dates.h"
#include "core/model/floor/floor_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/calibration/calibration.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

std::string flagsFor(const Settings& fitted) {
    std::string flags;
    for (const Setting* one : scenarioSettings()) {
        flags += fitted.isGiven(*one)
                     ? message(" --", Syntax().flagOf(*one).toStdString(), " ", toText(fitted.value(*one)))
                     : "";
    }
    return flags;
}

void addCalibration(const Calibration& found, const Scenario& fitted, Report& report) {
    report.remarks = found.findings;
    report.table.add({found.fitsTheLog
                          ? "To work so, give" + flagsFor(found.settings)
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
    return {"calibrate", "Fit the pace, the carts, the routing and the depot to a log of picks.",
            "--orders LOG... [--layout FILE] [--hours-worked N] [FLAGS]", syntax, runCalibration};
}

} // namespace reslot::cli
