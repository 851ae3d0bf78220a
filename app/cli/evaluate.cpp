#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/measure.h"
#include "core/evaluation/sampling.h"
#include "core/io/export/tour_writer.h"

namespace reslot::cli {
namespace {

Work evaluateWritingTours(const Setup& setup, const QString& path) {
    TourWriter tours(path, setup);
    const Work work = evaluate(setup, [&](const Tour& tour) { tours.write(tour); });
    tours.commit();
    return work;
}

/// A sample cannot tell when counted stock runs out.
Periods periodsInTime(const Setup& setup, const Arguments& arguments) {
    const OrderRange all = setup.waves.orders();
    if (arguments.has("tours") || setup.startingStock.policy.isCounted()) {
        return Periods(all);
    }
    WorkModel model = workModelOf(setup);
    if (model.batching.isSearchedByTheClock()) {
        // The search takes what time there is, but first it needs these batches, wave after wave.
        model.batching.rule = Batching::BySavings;
        model.batching.threads = 1;
    }
    const Periods sampled =
        Periods::even(all, sampleMeasurableIn(secondsLeft(setup.settings(), arguments) / 2, model, setup));
    return sampled.areSampled() ? sampled : Periods(all);
}

Work workIn(const Periods& periods, const Setup& setup, const Arguments& arguments) {
    if (!periods.areSampled()) {
        return arguments.has("tours") ? evaluateWritingTours(setup, arguments.value("tours"))
                                      : evaluate(setup);
    }
    WorkModel model = workModelOf(setup);
    // Faces that start full would hide most of a sample's refills.
    model.refills.count = RefillCount::InTheLongRun;
    return measure(model, setup.startingStock.policy, *setup.orders, periods).total();
}

Report runEvaluation(const Arguments& arguments) {
    const std::shared_ptr<const Setup> setup = prepare(scenarioFrom(arguments));
    const Periods periods = periodsInTime(*setup, arguments);
    const Work work = workIn(periods, *setup, arguments);
    Report report{.table = {},
                  .json = toJson(work, setup->labour()),
                  .notes = notesAndGuessesOn(*setup, arguments, Use::Runs)};
    report.json.insert("refills", static_cast<double>(work.refills) + work.partRefills);
    report.json.insert("orders", jsonCount(setup->waves.orders().size()));
    report.json.insert("orders_measured", jsonCount(periods.ordersMeasured()));
    if (const std::optional<std::string> sampled = noteOnSample(periods)) {
        report.remarks.push_back(*sampled);
    }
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
            findSetting(group.settings, "baseline_batching") != nullptr ||
            findSetting(group.settings, "baseline_zone_picking") != nullptr) {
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
