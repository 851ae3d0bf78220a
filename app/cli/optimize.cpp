#include "app/cli/command.h"
#include "app/cli/interruption.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/plan_file.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot::cli {
namespace {

Report optimize(const Arguments& arguments) {
    arguments.require("out");
    refuseMisleadingName(arguments.value("out"), {"csv"});
    const std::shared_ptr<const Setup> setup = prepare(withoutPlans(scenarioFrom(arguments)));
    OutputFile file(arguments.value("out"));
    const Slotting method = arguments.settings({&setting::method})[setting::method];
    const std::optional<std::size_t> limit = movesAllowed(arguments);
    if (limit && !setup->scenario.slotSource) {
        throw InputError("--max-moves counts from today's slots, so it needs --slots.");
    }
    bool wasInterrupted = false;
    const MadePlan made = [&] {
        const Interruption interruption;
        const SlottingProblem problem = problemOf(*setup, setup->orders->size(), interruption.token());
        MadePlan best = limit ? makePlanWithin(*limit, method, problem) : makePlan(method, problem);
        wasInterrupted = problem.stop.stop_requested();
        return best;
    }();
    writePlan(slotsAfter(made.plan, made.facings, *setup), file);

    const SlottingProblem problem = problemOf(*setup, setup->orders->size());
    // Forming batches anew can take many seconds, which someone who has pressed Ctrl+C will not wait for.
    const Batching given = problem.settings[setting::batching];
    const Batching batching = wasInterrupted && dependsOnSlots(given) ? Batching::AsTheyCome : given;
    const auto walkingUnder = [&](const Plan& plan) {
        return walkingFor(plan, problem.toursFor(plan, {0, problem.orderCount}, batching), *problem.router());
    };
    const Metres walking = walkingUnder(made.plan);
    Report report;
    report.notes = notesAndGuessesOn(*setup, arguments, Use::Plans);
    std::erase(report.notes, setup->slotsNote);
    report.notes.insert(report.notes.end(), made.notes.begin(), made.notes.end());
    if (batching != given) {
        report.notes.emplace_back(
            "To end at once, the walking was measured with carts filled as the orders came.");
    }
    report.json = {{"method", toQt(setting::method.keyOf(method))},
                   {"orders", jsonCount(problem.orderCount)},
                   {"skus", jsonCount(problem.skuCount)},
                   {"distance_m", walking.value()}};
    report.table.add({"Method", setting::method.labelOf(method)});
    report.table.add({"SKUs placed", message(problem.skuCount)});
    report.table.add({"Walking with the plan (m)", fixed(walking, 0)});
    if (setup->rules.haveSizes()) {
        Work work = workAtRacks(made, {0, problem.orderCount}, *setup, RefillCount::AsSimulated);
        work.distance = walking;
        report.json.insert("work", toJson(work, setup->labour));
        report.table.add({"Work with the plan (h)", fixed(setup->labour.hoursFor(work), 1)});
        addSplitOfHours(std::array{work}, *setup, report.table);
    }
    if (setup->scenario.slotSource) {
        const Plan today = todaysPlan(*setup);
        const Metres before = walkingUnder(today);
        report.json.insert("today_distance_m", before.value());
        report.json.insert("saved_pct", percentSaved(walking, before));
        report.json.insert("skus_moved", jsonCount(skusMoved(today, made.plan)));
        report.table.add({"Walking today (m)", fixed(before, 0)});
        report.table.add({"Walking saved", fixed(percentSaved(walking, before), 1) + " %"});
        if (setup->rules.haveSizes()) {
            Work work = workAtRacks({.plan = today, .facings = setup->facings}, {0, problem.orderCount},
                                    *setup, RefillCount::AsSimulated);
            work.distance = before;
            report.json.insert("today", toJson(work, setup->labour));
            report.table.add({"Work today (h)", fixed(setup->labour.hoursFor(work), 1)});
        }
        report.table.add({"SKUs moved", message(skusMoved(today, made.plan))});
    }
    report.table.add({});
    report.table.add({message("That is on the ", counted(problem.orderCount, "order"),
                              " that it learnt from. 'compare' measures on later ones.")});
    return report;
}

} // namespace

Command optimizeCommand() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    std::erase(syntax.settings, &setting::holdBack);
    syntax.settings.insert(syntax.settings.begin(), {&setting::method, &setting::maxMoves});
    syntax.flags.push_back({"out", "FILE", "Where to write the plan, as sku,location."});
    return {"optimize",
            "Make a slotting plan from all the orders. Ctrl+C ends a search with its best plan so far.",
            "--orders FILE... --out FILE [FLAGS]", syntax, optimize};
}

} // namespace reslot::cli
