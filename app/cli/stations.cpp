#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/simulation/stations/station_settings.h"
#include "core/simulation/stations/station_study.h"

namespace reslot::cli {
namespace {

QJsonObject resultToJson(const StationResult& result) {
    QJsonObject object{{"stable", result.isStable()},
                       {"arrival_s", result.interval.value()},
                       {"most_orders_per_hour", oneHour / result.leastInterval}};
    QJsonObject margins;
    for (const StationFigureName& name : stationFigureNames) {
        object.insert(toQt(name.key), result[name.figure].mean);
        margins.insert(toQt(name.key), result[name.figure].margin);
    }
    object.insert("margins", margins);
    return object;
}

std::string withMargin(const Estimate& estimate) {
    const int decimals = estimate.mean < 1000 ? 2 : 0;
    return estimate.mean == 0 ? ""
                              : fixed(estimate.mean, decimals) +
                                    (estimate.margin > 1e-9 ? " ± " + fixed(estimate.margin, decimals) : "");
}

QJsonValue modelToJson(const StationFigures& model, const StationResult& result) {
    if (model[StationFigure::Cycle] == 0) {
        return {};
    }
    const Seconds leastInterval = model[StationFigure::Cycle] / result.design.batch;
    QJsonObject object{{"stable", leastInterval < result.interval},
                       {"most_orders_per_hour", oneHour / leastInterval}};
    for (const StationFigureName& name : stationFigureNames) {
        if (name.figure != StationFigure::Response) {
            object.insert(toQt(name.key), model[name.figure]);
        }
    }
    return object;
}

Report judgeStations(const Arguments& arguments) {
    Scenario scenario = scenarioOrSettingsFrom(arguments);
    if (arguments.has("orders") &&
        !arguments.settings({&setting::stationOrders}).isGiven(setting::stationOrders)) {
        scenario.settings.set(setting::stationOrders, StationOrders::Own);
    }
    const StationStudy study(scenario);
    const StationVerdict verdict = study.judge(study.chooseDesign());
    const auto& [fixedStorage, dynamic, hoursSaved, months] = verdict;
    Report report;
    report.json = {{"batch", dynamic.design.batch},
                   {"kept_products", dynamic.design.kept},
                   {"reshuffle_s", dynamic.design.perBin.value()},
                   {"simulation", resultToJson(dynamic)},
                   {"fixed", resultToJson(fixedStorage)},
                   {"hours_saved_per_month", hoursSaved},
                   {"months_to_repay", jsonOrNull(months)}};
    const StationFigures model = study.modelled(dynamic);
    report.json.insert("model", modelToJson(model, dynamic));
    report.table.add({message("Batches of ", dynamic.design.batch, ", and ", fixed(dynamic.design.perBin, 1),
                              " s a bin. Margins are 95 % intervals.")});
    report.table.add({});
    report.table.add({"", "Model", "Simulation", "Fixed storage"});
    report.table.add({"Most orders an hour",
                      withMargin({report.json["model"].toObject()["most_orders_per_hour"].toDouble()}),
                      fixed(oneHour / dynamic.leastInterval, 2),
                      fixed(oneHour / fixedStorage.leastInterval, 2)});
    report.table.add({"An order every (s)", "", withMargin({dynamic.interval.value()}),
                      withMargin({fixedStorage.interval.value()})});
    for (const StationFigureName& name : stationFigureNames) {
        report.table.add({message(name.label, name.unit.empty() ? "" : message(" (", name.unit, ")")),
                          withMargin({model[name.figure]}), withMargin(dynamic[name.figure]),
                          withMargin(fixedStorage[name.figure])});
    }
    report.table.add({});
    report.table.add(
        {months ? message("It saves ", fixed(hoursSaved, 0),
                          " worker hours a month, and repays its price in ", fixed(*months, 1), " months.")
                : "It saves no worker hours, and never repays its price."});
    report.notes = study.remarksOn(verdict);
    if (arguments.has("gains")) {
        report.table.add({});
        report.table.add({"Improvement", "Most orders an hour"});
        QJsonObject gains;
        for (const auto& [key, rate] : study.gainsOfImprovements()) {
            gains.insert(toQt(key), rate);
            report.table.add({std::string(key), fixed(rate, 1)});
        }
        report.json.insert("gains", gains);
    }
    return report;
}

} // namespace

Command stationsCommand() {
    Syntax syntax = scenarioSyntax(Use::Stations);
    std::erase_if(syntax.flags, [](const Flag& flag) {
        return QStringList{"layout", "pick-log", "slots", "items", "locations"}.contains(flag.name);
    });
    syntax.flags.push_back(
        {"gains", "", "Also measure each of Reslot's improvements by itself, and all together."});
    return {"stations", "Model and simulate dynamic pick stations, against fixed storage.", "[FLAGS]", syntax,
            judgeStations};
}

} // namespace reslot::cli
