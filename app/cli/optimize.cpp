#include "app/cli/command.h"
#include "app/cli/interruption.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/io/documents/plan_file.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/simulation/plans/crew_day.h"
#include "core/simulation/plans/expected_orders.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/plans/zone_shift.h"

#include <set>

namespace reslot::cli {
namespace {

Report optimize(const Arguments& arguments) {
    arguments.require("out");
    refuseMisleadingName(arguments.value("out"), {"csv"});
    const std::shared_ptr<const Setup> setup = prepare(withSecondsSharedAmong(
        1 + 2 * shareOfTimeForAMeasurement, withoutPlans(scenarioFrom(arguments)), arguments));
    OutputFile file(arguments.value("out"));
    const Slotting method = arguments.settings({&setting::method})[setting::method];
    const std::optional<std::size_t> limit = movesAllowed(arguments);
    if (limit && !setup->scenario.slotSource) {
        throw InputError("--max-moves counts from today's slots, so it needs --slots.");
    }
    bool wasInterrupted = false;
    const ExpectedOrders expected = ExpectedOrders::of(*setup);
    const MadePlan made = [&] {
        const Interruption interruption;
        const SlottingProblem problem =
            problemOf(*setup, *expected.toPlanOn, setup->orders->size(), interruption.token());
        MadePlan best = limit ? makePlanWithin(*limit, method, problem) : makePlan(method, problem);
        wasInterrupted = problem.stop.stop_requested();
        return best;
    }();
    const Stock planned = stockAfter(made, *setup);
    writePlan(slotListOf(planned, *setup), *setup, file);

    // As `evaluate` would measure the two lists of slots.
    WorkModel model = comparingModelOf(*setup);
    model.refills.count = RefillCount::AsSimulated;
    // Forming batches anew can take many seconds, which someone who has pressed Ctrl+C will not wait for.
    const bool isCutShort = wasInterrupted && dependsOnSlots(model.batching.rule);
    if (isCutShort) {
        model.batching.rule = Batching::AsTheyCome;
    }
    const OrderRange orders{0, setup->orders->size()};
    const Periods periods = Periods::even(
        orders,
        sampleMeasurableIn(setup->settings()[setting::seconds] * shareOfTimeForAMeasurement, model, *setup));
    const auto workUnder = [&](const Stock& stock) {
        return measure(model, stock, *setup->orders, periods.areSampled() ? periods : Periods(orders))
            .total();
    };

    const Work work = workUnder(planned);
    const Metres walking = work.distance;

    Report report;
    report.notes = notesAndGuessesOn(*setup, arguments, Use::Plans);
    std::erase(report.notes, setup->slotsNote);
    std::ranges::copy(expected.notes, std::back_inserter(report.notes));
    report.notes.insert(report.notes.end(), made.notes.begin(), made.notes.end());
    if (const std::optional<std::string> sampled = noteOnSample(periods)) {
        report.notes.push_back(*sampled);
    }
    if (isCutShort) {
        report.notes.emplace_back(
            "To end at once, the walking was measured with carts filled as the orders came.");
    }
    report.json = {{"method", toQt(setting::method.keyOf(method))},
                   {"orders", jsonCount(orders.size())},
                   {"skus", jsonCount(setup->catalog.size())},
                   {"distance_m", walking.value()}};
    report.table.add({"Method", setting::method.labelOf(method)});
    report.table.add({"SKUs placed", message(setup->catalog.size())});
    report.table.add({"Walking with the plan (m)", fixed(walking, 0)});
    if (setup->rules.haveSizes()) {
        report.json.insert("work", toJson(work, setup->labour()));
        report.table.add({"Work with the plan (h)", fixed(setup->labour().hoursFor(work), 1)});
        addSplitOfHours(std::array{work}, *setup, report.table);
    }
    if (setup->scenario.slotSource) {
        std::set<SkuId> moved;
        std::ranges::for_each(movesBetween(setup->startingStock.policy, planned),
                              [&moved](const StockMove& move) { moved.insert(move.sku); });
        const Work todaysWork = workUnder(uncountedStockOf(*setup));
        const Metres before = todaysWork.distance;
        const double crewHours = crewTimeBetween(uncountedStockOf(*setup), planned, *setup) / oneHour;
        report.json.insert("crew_hours", crewHours);
        if (const std::optional<std::string> shifted =
                ZoneShift::between(uncountedStockOf(*setup), planned, *setup).inWords(*setup)) {
            report.notes.push_back(*shifted);
        }
        if (const std::optional<CrewDay> day = setup->orders->size() > 1 && !wasInterrupted
                                                   ? CrewDay::with(planned, *setup, {})
                                                   : std::nullopt) {
            report.notes.push_back(
                day->finishesLater() ? "This plan is not advised, since it finishes later. " + day->inWords()
                                     : day->inWords());
        }
        report.json.insert("today_distance_m", before.value());
        report.json.insert("saved_pct", percentSaved(walking, before));
        report.json.insert("skus_moved", jsonCount(moved.size()));
        report.table.add({"Walking today (m)", fixed(before, 0)});
        report.table.add({"Walking saved, before moving", fixed(percentSaved(walking, before), 1) + " %"});
        if (setup->rules.haveSizes()) {
            report.json.insert("today", toJson(todaysWork, setup->labour()));
            report.table.add({"Work today (h)", fixed(setup->labour().hoursFor(todaysWork), 1)});
        }
        report.table.add({"SKUs moved", message(moved.size())});
        report.table.add({"Moving them (h)", fixed(crewHours, 1)});
    }
    report.remarks.push_back(
        message("These figures are for the ", counted(orders.size(), "order"),
                " that the plan learnt from, so they flatter it. 'compare' measures on later ones."));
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
