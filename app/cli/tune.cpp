#include "app/cli/command.h"
#include "app/cli/factor_flags.h"
#include "app/cli/scenario_flags.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/json.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/project/experiments/tuning.h"

namespace reslot::cli {
namespace {

Report tuneSettings(const Arguments& arguments) {
    const Scenario scenario = withSecondsSharedAmong(1, scenarioFrom(arguments), arguments);
    const std::vector<Factor> factors =
        arguments.has("vary")
            ? factorsFrom(arguments, entryFor(simulationKinds(), Simulation::Floor), scenario.settings)
            : usualFactorsToTune(scenario);
    const Tuning tuning = tune(scenario, factors, threadCount(scenario.settings));
    Report report;
    report.table.add({"", "As it is", "Tuned"});
    SettingList tuned;
    for (const Factor& factor : factors) {
        tuned.push_back(factor.setting);
        report.table.add({std::string(factor.setting->key), toText(scenario.settings.value(*factor.setting)),
                          toText(tuning.winner.value(*factor.setting))});
    }
    report.table.add({message("Net hours saved on the first ", counted(tuning.earlierOrders, "order")),
                      fixed(tuning.earlier.withOwn, 1), fixed(tuning.earlier.withWinner, 1)});
    report.table.add({message("And on the next ", tuning.laterOrders), fixed(tuning.later.withOwn, 1),
                      fixed(tuning.later.withWinner, 1)});
    report.table.add({});
    report.table.add({tuning.isConfirmed
                          ? "The later orders confirm the tuned settings."
                          : "The later orders show no gain beyond chance. Keep the settings as they are."});
    if (tuning.timeNote) {
        report.remarks.push_back(*tuning.timeNote);
    }
    report.json = {{"winner", toJson(tuning.winner, tuned)},
                   {"confirmed", tuning.isConfirmed},
                   {"tried", jsonCount(tuning.tried)},
                   {"earlier_hours_saved", tuning.earlier.withWinner},
                   {"earlier_hours_saved_before", tuning.earlier.withOwn},
                   {"later_hours_saved", tuning.later.withWinner},
                   {"later_hours_saved_before", tuning.later.withOwn}};
    return report;
}

} // namespace

Command tuneCommand() {
    Syntax syntax = scenarioSyntax(Use::Runs);
    syntax.settings.insert(syntax.settings.end(), {&setting::holdBack, &setting::threads});
    syntax.flags.push_back(varyFlag());
    return {"tune", "Find the policy's best settings on earlier orders, and confirm them on later ones.",
            "--orders FILE... [FLAGS]", syntax, tuneSettings};
}

} // namespace reslot::cli
