#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/jobs/deadline.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/carrying.h"
#include "core/evaluation/sampling.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/export/run_tables.h"
#include "core/io/export/tour_writer.h"
#include "core/io/text/reading_settings.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/run_names.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"

#include <QJsonArray>

#include <list>

namespace reslot::cli {
namespace {

struct TableFlag {
    const char* name;
    RunTable table;
    const char* help;
};

constexpr std::array tableFlags{
    TableFlag{"waves", RunTable::Waves, "Write a row for each wave, as .csv or .xlsx."},
    TableFlag{"tour-rows", RunTable::Tours, "Write a row for each tour of both runs."},
    TableFlag{"pick-rows", RunTable::Picks, "Write a row for each pick of both runs."},
    TableFlag{"move-rows", RunTable::Moves, "Write a row for each move in route."},
    TableFlag{"order-rows", RunTable::Orders,
              "Write the orders, generated or read, with a row for each line."}};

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

QJsonObject jsonOf(const Trace& trace) {
    const Labour& labour = trace.labour();
    const Pair<Work> work = trace.totalOf(trace.waveCount());
    const Saving saved = savingBetween(work, labour);
    const Range net = trace.saving().hours().range();
    QJsonObject figures;
    for (const Figure& figure : trace.figures()) {
        figures.insert(toQt(figure.key), figure.value);
    }
    return {{"waves", jsonCount(trace.waveCount())},
            {"baseline", toJson(work.baseline, labour)},
            {"policy", toJson(work.policy, labour)},
            {"walking_saved_m", saved.walking.value()},
            {"walking_saved_pct", saved.walkingPercent().mean},
            {"hours_saved", saved.hours().mean},
            {"hours_saved_pct", saved.hoursPercent().mean},
            {"hours_saved_by_task", toJson(saved.time)},
            {"plan_change_hours", trace.planChange() / oneHour},
            {"net_hours", net.likely},
            {"net_hours_range", QJsonArray{net.low, net.high}},
            {"payback_wave", trace.paybackWave() ? jsonCount(*trace.paybackWave()) : QJsonValue()},
            {"break_even_move_s", jsonOrNull(trace.breakEvenMoveTime())},
            {"policy_figures", figures}};
}

Report reportOn(const Trace& trace) {
    const Setup& setup = trace.setup();
    const auto [baseline, policy] = trace.totalOf(trace.waveCount());
    const Saving saved = savingBetween({baseline, policy}, trace.labour());
    Report report{{}, jsonOf(trace), {}};
    TextTable& table = report.table;
    table.add({message(setup.scenario.name, ": ", roughly(trace.saving().hours().range()), " h saved over ",
                       counted(trace.waveCount(), "wave"), ", net of the work of moving.")});
    table.add({});
    table.add({"", runName(setup.scenario, ComparedRun::Baseline),
               runName(setup.scenario, ComparedRun::Policy), "Saved"});
    table.add({"Walking (m)", fixed(baseline.distance, 0), fixed(policy.distance, 0), fixed(saved.walking, 0),
               fixed(saved.walkingPercent().mean, 1) + " %"});
    table.add({"Work (h)", fixed(trace.labour().hoursFor(baseline), 1),
               fixed(trace.labour().hoursFor(policy), 1), fixed(saved.hours().mean, 1),
               fixed(saved.hoursPercent().mean, 1) + " %"});
    addSplitOfHours(std::array{baseline, policy}, setup, table);
    table.add({"Tours", message(baseline.tours), message(policy.tours)});
    table.add({"Moves", message(baseline.moves), message(policy.moves)});
    if (baseline.shortPicks + policy.shortPicks > 0) {
        table.add({"Picks with no slot or too little stock", message(baseline.shortPicks),
                   message(policy.shortPicks)});
    }
    table.add({});
    if (trace.planChange() > 0) {
        report.remarks.push_back(message("The table leaves out the ", roughly(trace.planChange() / oneHour),
                                         " h that a crew takes to change from the one plan to the other."));
    }
    if (policy.moves > 0 || trace.planChange() > 0) {
        table.add(
            {"The moves paid back at wave", trace.paybackWave() ? message(*trace.paybackWave()) : "never"});
    }
    if (const std::optional<Seconds> longest = trace.breakEvenMoveTime()) {
        table.add({"They pay if a move takes under", fixed(*longest, 0) + " s"});
    }
    if (policy.moves == 0 && setup.settings()[setting::policy] != Policy::NoMoves) {
        report.remarks.push_back(obstacleToMovesInRoute(setup).value_or("The policy found no move to make."));
        return report;
    }
    for (const Figure& figure : trace.figures()) {
        table.add({std::string(figure.label),
                   message(fixed(figure.value, figure.unit == "%" ? 1 : 0), " ", figure.unit)});
    }
    return report;
}

/// It ends with the wave in which the time is up, unless every tour was asked for.
Trace simulateInTime(const std::shared_ptr<const Setup>& setup, const Arguments& arguments) {
    const Deadline deadline(arguments.has("tours") ? 0 : hardLimitOf(arguments), {});
    std::stop_source enough;
    Trace trace(setup);
    try {
        simulate(
            *setup,
            [&](const TraceChunk& chunk) {
                trace.append(chunk);
                if (deadline.hasPassed()) {
                    enough.request_stop();
                }
            },
            enough.get_token());
    } catch (const Cancelled&) {
        return trace;
    }
    return trace;
}

Report runSimulation(const Arguments& arguments) {
    const std::shared_ptr<const Setup> setup = prepare(scenarioFrom(arguments));
    // Opened first, so that a path that cannot be written is refused before the wait.
    std::optional<TourWriter> tours;
    if (arguments.has("tours")) {
        tours.emplace(arguments.value("tours"), *setup);
    }
    std::list<RunTableFile> tables;
    for (const TableFlag& flag : tableFlags) {
        if (arguments.has(flag.name)) {
            tables.emplace_back(flag.table, arguments.value(flag.name));
        }
    }
    if (arguments.has("save-scenario")) {
        writeScenario(setup->scenario, arguments.value("save-scenario"),
                      arguments.settings(readingSettings()));
    }
    const Trace trace = simulateInTime(setup, arguments);
    if (tours) {
        writeTours(trace, *tours);
    }
    std::ranges::for_each(tables, [&trace](RunTableFile& table) { table.save(trace); });
    saveToProjectIfAsked(arguments,
                         {setup->scenario, trace.isComplete()
                                               ? std::optional(RunRecord{trace.totalOf(trace.waveCount())})
                                               : std::nullopt});
    Report report = reportOn(trace);
    report.notes = notesAndGuessesOn(*setup, arguments, Use::Runs);
    const std::size_t ordersRun = setup->waves[trace.waveCount() - 1].end - setup->warmup();
    report.json.insert("orders_measured", jsonCount(ordersRun));
    if (const std::optional<std::string> cutShort = noteOnFirstOrders(ordersRun, *setup)) {
        report.remarks.push_back(*cutShort);
    }
    return report;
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
    for (const TableFlag& flag : tableFlags) {
        syntax.flags.push_back({flag.name, "FILE", flag.help});
    }
    syntax.flags.push_back(saveProjectFlag());
    syntax.flags.push_back({"save-scenario", "FILE", "Save the scenario, for the window or a later run."});
    return {"simulate", "Run a policy beside the same orders with no moves.",
            "(--orders FILE... | --scenario FILE | --example NAME) [FLAGS]", syntax, runSimulation};
}

} // namespace reslot::cli
