#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/sheet_outputs.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/io/files/files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/options.h"
#include "ui/parts/reports/move_reports.h"

namespace reslot::cli {
namespace {

QJsonObject optionAsJson(const Option& option, double wage) {
    const auto ifJudged = [&](const QJsonValue& value) { return option.hoursSaved ? value : QJsonValue(); };
    return {{"id", toQt(keyOf(option.action))},
            {"label", toQt(option.label)},
            {"detail", toQt(option.detail)},
            {"crew_hours", ifJudged(option.crewHours)},
            {"net_hours", ifJudged(option.netHours().likely)},
            {"net_hours_range", ifJudged(endsOf(option.netHours()))},
            {"net_money_range", ifJudged(endsOf(option.netHours().times(wage)))},
            {"measured", ifJudged(QJsonObject{{"first_order", jsonCount(option.measuredOn.first)},
                                              {"orders", jsonCount(option.measuredOn.size())},
                                              {"hours_saved", option.measured.hours().mean},
                                              {"hours_saved_by_task", toJson(option.measured.time)}})},
            {"rests_on_a_guess", option.restsOnAGuess}};
}

Report summariseOptions(const Arguments& arguments) {
    refuseMisleadingName(arguments.value("case"), {"pdf"});
    const Scenario scenario = withFlagsAsAnswers(scenarioFrom(arguments), arguments);
    const std::shared_ptr<const Setup> setup =
        prepare(withSecondsSharedAmong(1 + shareOfTimeForOptions, withoutPlans(scenario), arguments));
    const Advice advice = adviseOn(std::make_shared<const MovePlan>(planBestMovesAloud(setup, std::nullopt)));
    const MovePlan& plan = *advice.plan;
    if (arguments.has("case")) {
        ui::saveCase(advice, arguments.value("case"));
    }
    saveToProjectIfAsked(arguments, {scenario});

    Report report{{}, {}, notesAndGuessesOn(*setup, arguments, Use::Sheets), advice.assumptions()};
    report.table.add({advice.recommendation()});
    report.table.add({});
    const std::string_view currency = scenario.settings[setting::currency];
    report.table.add({"Over " + plan.horizon.inWords(), "Net hours",
                      currency.empty() ? "Money" : std::string(currency), "Moving (h)", ""});
    const double wage = scenario.settings[setting::hourlyWage];
    QJsonArray options;
    for (const Option& option : advice.options) {
        const auto ifJudged = [&](const std::string& text) { return option.hoursSaved ? text : "-"; };
        report.table.add({option.label, ifJudged(roughly(option.netHours())),
                          ifJudged(roughly(option.netHours().times(wage))),
                          ifJudged(roughly(option.crewHours)), option.detail});
        options.append(optionAsJson(option, wage));
    }
    report.json = {{"options", options},
                   {"recommended", toQt(keyOf(advice.recommended().action))},
                   {"recommendation", toQt(advice.recommendation())},
                   {"sheet", promiseAsJson(plan, advice.point())}};
    return report;
}

} // namespace

Command summaryCommand() {
    Syntax syntax = sheetSyntax();
    syntax.flags.insert(syntax.flags.end(),
                        {{"case", "FILE", "Write the case for a director, as a PDF."}, saveProjectFlag()});
    return {"summary", "Put all that could be done on the same orders, in net hours, and recommend one.",
            "--orders FILE... [--case FILE] [FLAGS]", syntax, summariseOptions};
}

} // namespace reslot::cli
