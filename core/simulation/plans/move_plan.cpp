#include "core/simulation/plans/move_plan.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/violations.h"
#include "core/scenario/starting_stock.h"

#include <future>
#include <map>
#include <set>
#include <utility>

namespace reslot {
namespace {

constexpr std::size_t mostMovesPlanned = 20'000;
/// The curve flattens, so the last tenth of the saving takes many of the moves.
constexpr double suggestedShareOfSaving = 0.9;

std::optional<double> ordersPerDayOf(const Setup& setup) {
    if (const int given = setup.settings()[setting::ordersPerDay]; given > 0) {
        return given;
    }
    const Orders& orders = *setup.orders;
    if (!hasRealDate(orders.time(0).value_or(0))) {
        return std::nullopt;
    }
    return static_cast<double>(orders.size()) /
           static_cast<double>(daysSpanned(*orders.time(0), *orders.time(orders.size() - 1)));
}

/// Moves and savings after each stage, walking the later orders.
std::vector<Worth> savingsOf(std::span<const Stage> stages, const PlanComparison& comparison,
                             const std::stop_token& stop) {
    const Setup& setup = comparison.setup();
    const SlottingProblem problem = problemOf(setup, 0, stop);
    const TourSet& later = *comparison.today().tours.later;
    const std::unique_ptr<Router> router = problem.router();
    // A SKU with no slot today is not walked to, which must not count against giving it one.
    Plan at = comparison.today().made.plan;
    for (const Stage& stage : stages) {
        std::ranges::for_each(stage, [&](const Relocation& one) {
            at[one.sku] = at[one.sku] == noSlot ? one.to : at[one.sku];
        });
    }
    // Batches of neighbouring picks change with the slots. Forming them is slow, so it is done for a few of
    // the stops, and the others count as the one before.
    constexpr std::size_t stopsBatchedAnew = 4;
    const Batching batching = setup.settings()[setting::batching];
    const bool isBatchedAnew = dependsOnSlots(batching);
    const auto walkingBatchedAnew = [&] {
        return walkingFor(at, problem.toursFor(at, {comparison.cut(), setup.orders->size()}, batching),
                          *router);
    };
    PlanWalking walking(at, later, *router);
    const Metres before =
        isBatchedAnew && at != comparison.today().made.plan ? walkingBatchedAnew() : walking.total();
    Seconds reachSaved = 0;
    std::size_t moves = 0;
    std::vector<Worth> curve(1);
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        throwIfCancelled(stop);
        for (const Relocation& one : stages[stage]) {
            walking.relocate(one.sku, one.to);
            reachSaved +=
                static_cast<double>(later.toursWith(one.sku).size()) *
                (setup.rules.reachOf(std::exchange(at[one.sku], one.to)) - setup.rules.reachOf(one.to));
        }
        moves += stages[stage].size();
        if (isBatchedAnew &&
            stage * stopsBatchedAnew / stages.size() == (stage + 1) * stopsBatchedAnew / stages.size()) {
            continue;
        }
        const Metres after = isBatchedAnew ? walkingBatchedAnew() : walking.total();
        curve.push_back(
            {.moves = moves,
             .walkingSaved = before - after,
             .walkingSavedPercent = percentSaved(after, before),
             .hoursSaved = setup.labour.hoursFor({.distance = before - after, .reaching = reachSaved})});
    }
    return curve;
}

MovePlan emptyPlanFor(const PlanComparison& comparison) {
    const Setup& setup = comparison.setup();
    return {.setup = comparison.sharedSetup(),
            .today = comparison.today().made.plan,
            .sheets = {},
            .curve = {{}},
            .earlierOrders = comparison.cut(),
            .laterOrders = setup.orders->size() - comparison.cut(),
            .ordersPerDay = ordersPerDayOf(setup)};
}

/// A stop is worth what the last of the savings with no more moves is.
void addSheet(MovePlan& plan, std::vector<Stage> stages, const std::vector<Worth>& savings) {
    const Setup& setup = *plan.setup;
    MoveSheet& sheet = plan.sheets.emplace_back(MoveSheet{std::move(stages), {}, {{}}});
    sheet.steps = sequenceMoves(sheet.stages, plan.today, setup.planRules, setup.labour);
    const std::vector<Seconds> labour = labourUpTo(sheet.steps, *setup.floor, setup.labour);
    for (std::size_t step = 0; step < sheet.steps.size(); ++step) {
        if (sheet.steps[step].endsStage) {
            const std::size_t moves = sheet.stops.back().moves + sheet.stages[sheet.stops.size() - 1].size();
            Worth point = *(std::ranges::upper_bound(savings, moves, {}, &Worth::moves) - 1);
            point.sheet = plan.sheets.size() - 1;
            point.stages = sheet.stops.size();
            point.moves = moves;
            point.steps = step + 1;
            point.labourHours = labour[step] / oneHour;
            if (point.hoursSaved > 0) {
                point.ordersToPayBack =
                    point.labourHours / point.hoursSaved * static_cast<double>(plan.laterOrders);
            }
            sheet.stops.push_back(point);
        }
    }
}

/// Part of a larger sheet is often worse than the whole of a smaller one. From how many moves on it is better
/// is told from the orders that both were made from, not from the later ones.
std::size_t fewestMovesToBeat(const Rung& below, const Rung& rung) {
    std::size_t moves = 0;
    for (std::size_t stage = 0; stage < rung.stages.size(); ++stage) {
        moves += rung.stages[stage].size();
        if (moves > below.mostMoves && (below.gains.empty() || rung.gains[stage] > below.gains.back())) {
            return moves;
        }
    }
    return std::numeric_limits<std::size_t>::max();
}

/// For each rung, by its size: what a trial on the earlier orders saves on the later ones. Beyond the rung
/// below, it is what the trial itself would have offered for so many moves.
std::map<std::size_t, std::vector<Worth>>
trialOf(const std::vector<Rung>& rungs, const PlanComparison& comparison, const std::stop_token& stop) {
    std::map<std::size_t, std::vector<Worth>> bySize;
    const Rung* below = nullptr;
    for (const Rung& rung : rungs) {
        std::vector<Worth> savings = savingsOf(rung.stages, comparison, stop);
        if (below != nullptr) {
            const std::size_t better = fewestMovesToBeat(*below, rung);
            std::erase_if(savings, [&](const Worth& one) {
                return one.moves > below->mostMoves && one.moves < better;
            });
            Worth carried = bySize.rbegin()->second.back();
            carried.moves = below->mostMoves + 1;
            savings.insert(std::ranges::lower_bound(savings, carried.moves, {}, &Worth::moves), carried);
        }
        bySize.emplace(rung.mostMoves, std::move(savings));
        below = &rung;
    }
    return bySize;
}

} // namespace

MovePlan planBestMoves(const PlanComparison& comparison, const std::stop_token& stop,
                       std::optional<std::size_t> enough, const OnRung& onRung) {
    const auto ladderFrom = [&](std::size_t orders, const OnRung& tell) {
        return ladderOfBestMoves(problemOf(comparison.setup(), orders, stop),
                                 enough.value_or(mostMovesPlanned), tell);
    };
    std::future<std::map<std::size_t, std::vector<Worth>>> trial = std::async(
        std::launch::async, [&] { return trialOf(ladderFrom(comparison.cut(), {}), comparison, stop); });
    const std::vector<Rung> rungs = ladderFrom(comparison.setup().orders->size(), onRung);
    const std::map<std::size_t, std::vector<Worth>> savings = trial.get();
    throwIfCancelled(stop);
    MovePlan plan = emptyPlanFor(comparison);
    const Rung* below = nullptr;
    for (const Rung& rung : rungs) {
        const auto alike = savings.lower_bound(rung.mostMoves);
        addSheet(plan, rung.stages, alike != savings.end() ? alike->second : savings.rbegin()->second);
        const std::size_t fewest = below != nullptr ? fewestMovesToBeat(*below, rung) : 1;
        std::ranges::copy_if(plan.sheets.back().stops, std::back_inserter(plan.curve),
                             [&](const Worth& point) { return point.moves >= fewest; });
        below = &rung;
    }
    plan.isEstimatedByTrial = true;
    plan.wasRushed = std::ranges::any_of(rungs, &Rung::wasRushed);
    plan.mustMove = repairsOf(problemOf(comparison.setup(), comparison.setup().orders->size())).size();
    return plan;
}

MovePlan planMovesTo(const Plan& plan, const PlanComparison& comparison, const std::stop_token& stop) {
    const Setup& setup = comparison.setup();
    if (const std::vector<Violation> violations =
            violationsIn(stockFromPlan(setup.floor, plan, 0), setup.planRules);
        !violations.empty()) {
        throw InputError(say("The plan breaks the rules: %1 %2.",
                             inQuotes(setup.catalog.code(violations.front().sku)),
                             describe(violations.front(), setup.planRules)));
    }
    std::vector<Stage> stages = stagesBetween(comparison.today().made.plan, plan);
    sortByWorth(stages, comparison.today().made.plan, *comparison.today().tours.earlier,
                *problemOf(setup, 0).router());
    const std::vector<Worth> savings = savingsOf(stages, comparison, stop);
    MovePlan moves = emptyPlanFor(comparison);
    addSheet(moves, std::move(stages), savings);
    moves.curve = moves.sheets.front().stops;
    return moves;
}

const Worth& MovePlan::at(std::size_t moves) const {
    return *(std::ranges::upper_bound(curve, moves, {}, &Worth::moves) - 1);
}

const Worth& MovePlan::chosenBy(const Settings& settings) const {
    const auto moves = static_cast<std::size_t>(settings[setting::sheetMoves]);
    return moves > 0 ? at(std::max(moves, mustMove)) : suggested();
}

const Worth& MovePlan::suggested() const {
    const double most =
        std::ranges::max_element(curve.begin() + (mustMove > 0 ? 1 : 0), curve.end(), {}, &Worth::hoursSaved)
            ->hoursSaved;
    return *std::ranges::find_if(curve, [&](const Worth& point) {
        return point.moves >= mustMove && point.hoursSaved >= std::min(suggestedShareOfSaving * most, most);
    });
}

Plan MovePlan::planAt(const Worth& point) const {
    Plan plan = today;
    for (const Stage& stage : std::span(sheets[point.sheet].stages).first(point.stages)) {
        carryOut(stage, plan);
    }
    return plan;
}

std::optional<double> MovePlan::daysToPayBack(const Worth& point) const {
    return point.ordersToPayBack && ordersPerDay ? std::optional(*point.ordersToPayBack / *ordersPerDay)
                                                 : std::nullopt;
}

std::optional<double> MovePlan::hoursSavedPerYear(const Worth& point) const {
    return ordersPerDay
               ? std::optional(point.hoursSaved / static_cast<double>(laterOrders) * *ordersPerDay * 365)
               : std::nullopt;
}

std::vector<bool> MovePlan::stepsToUnknownSlots(const Worth& point) const {
    std::set<SlotId> seen;
    std::vector<bool> marks;
    for (const SheetStep& step : stepsTo(point)) {
        marks.push_back(step.to != noSlot && setup->mayHoldUnknownStock(step.to) &&
                        seen.insert(step.to).second);
    }
    return marks;
}

std::optional<std::string> MovePlan::noteOnUnknownTargets(const Worth& point) const {
    const std::vector<bool> marks = stepsToUnknownSlots(point);
    const std::size_t count = std::count(marks.begin(), marks.end(), true);
    if (count == 0) {
        return std::nullopt;
    }
    return say(
        "Steps to a location that the orders show no stock in: %1. See that each is empty before you start.",
        count);
}

std::optional<std::string> MovePlan::noteOnTime() const {
    if (!wasRushed) {
        return std::nullopt;
    }
    return say("Time ran out long before the search had made its usual effort. With more time it may find "
               "more moves, and better ones.");
}

std::vector<std::string> MovePlan::assumptions() const {
    const Settings& settings = setup->settings();
    std::vector<std::string> all{
        isEstimatedByTrial
            ? say("The moves are chosen on all %1 orders. The saving is that of a trial: as many moves, "
                  "chosen in the same way on the first %2 orders, and measured on the next %3.",
                  setup->orders->size(), earlierOrders, laterOrders)
            : say("The saving is measured on the last %1, which the plan is taken not to have seen.",
                  counted(laterOrders, "order")),
        say("Routing: %1. Batching: %2. Pickers walk at %3 m/s.",
            setting::routing.labelOf(settings[setting::routing]),
            lowerCase(setting::batching.labelOf(settings[setting::batching])), setup->labour.walkingSpeed),
        say("A move takes %1 s and the walk between its slots. An hour costs %2.", setup->labour.perMove,
            settings[setting::hourlyWage]),
        ordersPerDay ? say("There are %1 orders a calendar day. A year's figure assumes that demand stays as "
                           "it is; as it changes, the saving fades.",
                           fixed(*ordersPerDay, 0))
                     : say("The orders have no dates, so payback is counted in orders. Give the orders a day "
                           "to see it in days.")};
    if (const Scenario& scenario = setup->scenario; scenario.orders && !scenario.ownFloor) {
        all.push_back(scenario.locations ? say("The floor is inferred from the locations. Every metre rests "
                                               "on its scale and its depot.")
                                         : say("The floor is a proposal, and has not been measured."));
    }
    if (const std::optional<std::string> breaches = noteOnFurtherHoldings(*setup)) {
        all.push_back(*breaches);
    }
    if (noteOnUnknownTargets(curve.back())) {
        all.push_back(say("Locations that the orders show no stock in are taken to be empty. The sheet marks "
                          "each step to one."));
    }
    if (const std::optional<std::string> rushed = noteOnTime()) {
        all.push_back(*rushed);
    }
    if (mustMove > 0) {
        all.push_back(
            say("The first %1 put right what breaks a rule or has no slot.", counted(mustMove, "move")));
    }
    return all;
}

} // namespace reslot
