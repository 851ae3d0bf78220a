#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/export/tour_writer.h"
#include "core/io/text/reading_settings.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/run_names.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"
#include "core/simulation/waves/summary.h"

namespace reslot::cli {
namespace {

void writeTours(const Trace& trace, TourWriter& tours) {
    Replay replay(trace, 0);
    for (std::size_t wave = 0; wave < trace.waveCount(); ++wave) {
        replay.seek(wave);
        for (const Tour& tour : replay.tours(ComparedRun::Policy)) {
            tours.write(tour);
        }
    }
    tours.commit();
}

QJsonObject jsonOf(const Trace& trace, const Summary& summary) {
    const Labour& labour = trace.setup().labour;
    QJsonObject figures;
    for (const Figure& figure : trace.figures()) {
        figures.insert(toQt(figure.key), figure.value);
    }
    return {{"waves", jsonCount(summary.waves)},
            {"baseline", toJson(summary.work.baseline, labour)},
            {"policy", toJson(summary.work.policy, labour)},
            {"walking_saved_m", summary.walkingSaved.value()},
            {"walking_saved_pct", summary.walkingSavedPercent},
            {"hours_saved", summary.hoursSaved},
            {"hours_saved_pct", summary.hoursSavedPercent},
            {"payback_wave", trace.paybackWave() ? jsonCount(*trace.paybackWave()) : QJsonValue()},
            {"break_even_move_s", jsonOrNull(summary.breakEvenMoveTime)},
            {"policy_figures", figures}};
}

TextTable tableOf(const Trace& trace, const Summary& summary) {
    const Setup& setup = trace.setup();
    const auto& [baseline, policy] = summary.work;
    TextTable table;
    table.add({message(setup.scenario.name, ": ", counted(summary.waves, "wave"))});
    table.add({});
    table.add({"", runName(setup.scenario, ComparedRun::Baseline),
               runName(setup.scenario, ComparedRun::Policy), "Saved"});
    table.add({"Walking (m)", fixed(baseline.distance, 0), fixed(policy.distance, 0),
               fixed(summary.walkingSaved, 0), fixed(summary.walkingSavedPercent, 1) + " %"});
    table.add({"Work (h)", fixed(summary.hours.baseline, 1), fixed(summary.hours.policy, 1),
               fixed(summary.hoursSaved, 1), fixed(summary.hoursSavedPercent, 1) + " %"});
    addSplitOfHours(std::array{baseline, policy}, setup, table);
    table.add({"Tours", message(baseline.tours), message(policy.tours)});
    table.add({"Moves", message(baseline.moves), message(policy.moves)});
    if (baseline.shortPicks + policy.shortPicks > 0) {
        table.add({"Picks with no slot or too little stock", message(baseline.shortPicks),
                   message(policy.shortPicks)});
    }
    table.add({});
    if (policy.moves > 0) {
        table.add(
            {"The moves paid back at wave", trace.paybackWave() ? message(*trace.paybackWave()) : "never"});
    }
    if (summary.breakEvenMoveTime) {
        table.add({"They pay if a move takes under", fixed(*summary.breakEvenMoveTime, 0) + " s"});
    }
    if (policy.moves == 0 && setup.settings()[setting::policy] != Policy::NoMoves) {
        table.add({"The policy found no move to make. It needs free slots; the command sheet also swaps."});
        return table;
    }
    for (const Figure& figure : trace.figures()) {
        table.add({std::string(figure.label),
                   message(fixed(figure.value, figure.unit == "%" ? 1 : 0), " ", figure.unit)});
    }
    return table;
}

Report runSimulation(const Arguments& arguments) {
    const std::shared_ptr<const Setup> setup = prepare(scenarioFrom(arguments));
    // Opened first, so that a path that cannot be written is refused before the wait.
    std::optional<TourWriter> tours;
    if (arguments.has("tours")) {
        tours.emplace(arguments.value("tours"), *setup);
    }
    if (arguments.has("save-scenario")) {
        writeScenario(setup->scenario, arguments.value("save-scenario"),
                      arguments.settings(readingSettings()));
    }
    const Trace trace = simulate(setup);
    if (tours) {
        writeTours(trace, *tours);
    }
    const Summary summary = summarise(trace);
    saveToProjectIfAsked(arguments, {setup->scenario, RunRecord{summary.work}});
    return {tableOf(trace, summary), jsonOf(trace, summary), notesAndGuessesOn(*setup, arguments, Use::Runs)};
}

} // namespace

Command simulateCommand() {
    Syntax syntax = scenarioSyntax(Use::Runs);
    syntax.flags.push_back(
        {"plan", "FILE",
         "Slots for the policy's run to start from, while the baseline keeps the starting slots."});
    syntax.flags.push_back({"baseline-plan", "FILE", "Slots for the baseline to start from."});
    syntax.flags.push_back(
        {"tours", "FILE", "Write every tour of the policy's run, with its moves, as a line of JSON."});
    syntax.flags.push_back(saveProjectFlag());
    syntax.flags.push_back({"save-scenario", "FILE", "Save the scenario, for the window or a later run."});
    return {"simulate", "Run a policy beside the same orders with no moves.",
            "(--orders FILE... | --scenario FILE | --example NAME) [FLAGS]", syntax, runSimulation};
}

} // namespace reslot::cli
