#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/measure.h"
#include "core/io/export/tour_writer.h"

namespace reslot::cli {
namespace {

Work evaluateWritingTours(const Setup& setup, const QString& path) {
    TourWriter tours(path, setup);
    const Work work = evaluate(setup, [&](const Tour& tour) { tours.write(tour); });
    tours.commit();
    return work;
}

Report runEvaluation(const Arguments& arguments) {
    const std::shared_ptr<const Setup> setup = prepare(scenarioFrom(arguments));
    const Work work =
        arguments.has("tours") ? evaluateWritingTours(*setup, arguments.value("tours")) : evaluate(*setup);
    Report report{.table = {},
                  .json = toJson(work, setup->labour()),
                  .notes = notesAndGuessesOn(*setup, arguments, Use::Runs)};
    report.json.insert("refills", static_cast<double>(work.refills) + work.partRefills);
    report.json.insert("orders", jsonCount(setup->waves.orders().size()));
    report.table.add({"Orders", message(setup->waves.orders().size())});
    report.table.add({"Tours", message(work.tours)});
    report.table.add({"Picks", message(work.picks)});
    if (work.shortPicks > 0) {
        report.table.add({"Picks with no slot or too little stock", message(work.shortPicks)});
    }
    report.table.add({"Walking (m)", fixed(work.distance, 1)});
    report.table.add({"Work (h)", fixed(setup->labour().hoursFor(work), 2)});
    addSplitOfHours(std::array{work}, *setup, report.table);
    return report;
}

} // namespace

Command evaluateCommand() {
    Syntax syntax = scenarioSyntax(Use::Runs);
    for (const SettingGroup& group : settingGroups()) { // Nothing is moved, and there is no second run.
        if (group.title == "Policy" || findSetting(group.settings, "baseline_routing") != nullptr ||
            findSetting(group.settings, "baseline_batching") != nullptr) {
            std::erase_if(syntax.settings, [&](const Setting* setting) {
                return findSetting(group.settings, setting->key) != nullptr;
            });
        }
    }
    syntax.flags.push_back({"tours", "FILE", "Write every tour as a line of JSON."});
    return {"evaluate", "Measure the walking and the hours that orders take, with no moves.",
            "--orders FILE... [--layout FILE] [--slots FILE] [FLAGS]", syntax, runEvaluation};
}

} // namespace reslot::cli
