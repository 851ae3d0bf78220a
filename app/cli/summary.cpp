#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/sheet_outputs.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/io/documents/json.h"
#include "core/io/export/calendar_file.h"
#include "core/io/files/files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/options.h"
#include "core/simulation/advice/programme/schedules.h"
#include "core/simulation/advice/programme/ways.h"
#include "ui/parts/reports/move_reports.h"

namespace reslot::cli {
namespace {

QJsonObject optionAsJson(const Option& option, double wage) {
    const auto ifJudged = [&](const QJsonValue& value) { return option.netHours ? value : QJsonValue(); };
    const Range net = option.netHours.value_or(Range());
    QJsonObject json{
        {"id", toQt(option.key)},
        {"label", toQt(option.label)},
        {"detail", toQt(option.detail)},
        {"crew_hours", ifJudged(option.crewHours)},
        {"net_hours", ifJudged(net.likely)},
        {"net_hours_range", ifJudged(endsOf(net))},
        {"net_money_range", ifJudged(endsOf(net.times(wage)))},
        {"measured", ifJudged(QJsonObject{{"first_order", jsonCount(option.measuredOn.first)},
                                          {"orders", jsonCount(option.measuredOn.size())},
                                          {"hours_saved", option.measured.hours().mean},
                                          {"hours_saved_by_task", toJson(option.measured.time)}})},
        {"rests_on_a_guess", option.restsOnAGuess}};
    if (const TopUps& topUps = option.schedule.topUps; topUps.areMade()) {
        json.insert("first_moves", jsonCount(option.schedule.firstMoves));
        json.insert("every_days", topUps.everyDays);
        json.insert("moves_each", jsonCount(topUps.moves));
    }
    return json;
}

QJsonObject programmeAsJson(const Recommendation& advice, double wage) {
    QJsonObject json = optionAsJson(optionOf(advice), wage);
    QJsonArray parts;
    for (const ProgrammePart& part : advice.partsThatAreOn()) {
        parts.append(QJsonObject{{"id", toQt(keyOf(part.action))},
                                 {"label", toQt(part.title)},
                                 {"detail", toQt(part.detail)},
                                 {"hours_saved", part.hoursSaved},
                                 {"crew_hours", part.movingHours}});
    }
    json.insert("parts", parts);
    json.insert("first_moves", jsonCount(advice.schedule.firstMoves));
    json.insert("settings", toJson(advice.way.asSettings(), WayOfWorking::settings()));
    json.insert("todays_hours", advice.todaysHours());
    json.insert("net_hours_a_year",
                advice.netHoursAYear ? QJsonValue(advice.netHoursAYear->likely) : QJsonValue());
    json.insert("net_hours_a_year_range",
                advice.netHoursAYear ? QJsonValue(endsOf(*advice.netHoursAYear)) : QJsonValue());
    return json;
}

QJsonValue backtestAsJson(const Recommendation& advice) {
    if (!advice.backtest) {
        return {};
    }
    const PastSaving& past = *advice.backtest;
    QJsonArray soFar;
    std::ranges::copy(past.soFar, std::back_inserter(soFar));
    return QJsonObject{{"first_order", jsonCount(past.span.orders.first)},
                       {"orders", jsonCount(past.span.orders.size())},
                       {"days", past.span.days > 0 ? QJsonValue(past.span.days) : QJsonValue()},
                       {"net_hours", past.saved.hours().mean},
                       {"net_hours_so_far", soFar},
                       {"verdict", toQt(advice.backtestInWords())}};
}

TextTable adviceAsTable(const Recommendation& advice, const std::string& headline,
                        std::span<const Option> options) {
    TextTable table;
    table.add({headline});
    if (advice.backtest) {
        table.add({advice.backtestInWords()});
    }
    table.add({});
    table.add({"Hours of work in " + advice.horizon.inWords(), "", ""});
    table.add({"Today", fixed(advice.todaysHours(), 1), ""});
    for (const ProgrammePart& part : advice.partsThatAreOn()) {
        table.add({part.title, fixed(-part.hoursSaved, 1), ""});
    }
    table.add({"The work of moving", fixed(advice.worth.movingHours, 1), ""});
    table.add({"With the programme", fixed(advice.todaysHours() - advice.worth.netHours(), 1), ""});

    const Settings& settings = advice.today->settings();
    table.add({});
    table.add({"Each by itself", "Net hours", "Range",
               settings[setting::currency].empty() ? "Money" : std::string(settings[setting::currency]),
               "Moving (h)"});
    for (const Option& option : options) {
        const Range net = option.netHours.value_or(Range());
        if (option.netHours) {
            table.add({option.label + (option.restsOnAGuess ? " (rests on a guess)" : ""),
                       roughly(net.likely), roughly(net), roughly(net.likely * settings[setting::hourlyWage]),
                       roughly(option.crewHours)});
        }
    }
    table.add({});
    for (const Option& option : options) {
        if (!option.netHours) {
            table.add({option.label + ": " + option.detail});
        }
    }
    return table;
}

/// Returns notes.
std::vector<std::string> writeDeliverables(const Arguments& arguments, const Recommendation& advice,
                                           const Scenario& scenario, AdviceMemory& memory) {
    if (arguments.has("case")) {
        ui::saveReport(advice, guessesBehind(advice, memory), ui::siteNameIn(scenario),
                       arguments.value("case"));
    }
    if (arguments.has("calendar")) {
        saveCalendar(advice, arguments.value("calendar"));
    }
    if (!arguments.has("out") && !arguments.has("export")) {
        saveToProjectIfAsked(arguments, {scenario});
        return {};
    }
    const std::shared_ptr<const MovePlan> plan = sheetOfTheProgramme(advice.today, memory);
    const PromisedProgramme promise = advice.promise();
    return writeSheet(arguments, *plan, plan->at(advice.schedule.firstMoves), scenario, &promise);
}

Report summarise(const Arguments& arguments) {
    checkSheetOutputs(arguments);
    refuseMisleadingName(arguments.value("calendar"), {"ics", "csv", "xlsx"});
    const Scenario scenario = withFlagsAsAnswers(scenarioFrom(arguments), arguments);
    const auto shared = std::make_shared<Setup>(*prepare(withoutPlans(scenario)));
    // Another way of working has a sheet and backtests of its own.
    shared->scenario = withSecondsSharedAmong((mayChangeWay(*shared) ? 2 : 1) * (1 + shareOfTimeForBacktests),
                                              shared->scenario, arguments);
    const std::shared_ptr<const Setup> setup = shared;

    AdviceMemory memory;
    const std::shared_ptr<const MovePlan> sheet = sheetForToday(setup, memory, {}, SheetProgress().onSheet());
    const Recommendation advice = recommend(setup, memory, {}, {.pricesOtherParts = false});
    const std::vector<Option> options = optionsAlone(setup, memory);
    const std::string headline =
        advice.hint() ? advice.headline() + ' ' + advice.hint().value_or("") : advice.headline();

    Report report{adviceAsTable(advice, headline, options),
                  {},
                  notesAndGuessesOn(*setup, arguments, Use::Sheets),
                  advice.assumptions()};
    std::ranges::copy(writeDeliverables(arguments, advice, scenario, memory),
                      std::back_inserter(report.notes));
    const double wage = scenario.settings[setting::hourlyWage];
    QJsonArray all;
    std::ranges::for_each(options, [&](const Option& option) { all.append(optionAsJson(option, wage)); });
    all.append(programmeAsJson(advice, wage));
    report.json = {{"options", all},
                   {"recommended", toQt(keyOfOption(advice))},
                   {"recommendation", toQt(headline)},
                   {"backtest", backtestAsJson(advice)},
                   {"sheet", promiseAsJson(*sheet, sheet->chosenBy(scenario.settings))}};
    return report;
}

} // namespace

Command summaryCommand() {
    Syntax syntax = sheetSyntax();
    syntax.flags.insert(
        syntax.flags.end(),
        {{"case", "FILE", "Write the report for a director, as a PDF."},
         {"calendar", "FILE", "Write the days of the first sheet and the top-ups, as .ics, .csv or .xlsx."}});
    std::ranges::copy(sheetOutputFlags(), std::back_inserter(syntax.flags));
    return {"summary",
            "Recommend the changes that together save the most, and play them through your history.",
            "--orders FILE... [--case FILE] [--out FILE...] [FLAGS]", syntax, summarise};
}

} // namespace reslot::cli
