#include "core/simulation/plans/move_plan.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/violations.h"
#include "core/scenario/starting_stock.h"

#include <future>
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
    const TourSet& later = *comparison.today().tours.later;
    const std::unique_ptr<Router> router = problemOf(setup, 0).router();
    // A SKU with no slot today is not walked to, which must not count against giving it one.
    Plan at = comparison.today().made.plan;
    for (const Stage& stage : stages) {
        std::ranges::for_each(stage, [&](const Relocation& one) {
            at[one.sku] = at[one.sku] == noSlot ? one.to : at[one.sku];
        });
    }
    PlanWalking walking(at, later, *router);
    const Metres before = walking.total();
    Seconds reachSaved = 0;
    std::vector<Worth> curve(1);
    for (const Stage& stage : stages) {
        throwIfCancelled(stop);
        for (const Relocation& one : stage) {
            walking.relocate(one.sku, one.to);
            reachSaved +=
                static_cast<double>(later.toursWith(one.sku).size()) *
                (setup.rules.reachOf(std::exchange(at[one.sku], one.to)) - setup.rules.reachOf(one.to));
        }
        const Metres saved = before - walking.total();
        curve.push_back({.moves = curve.back().moves + stage.size(),
                         .walkingSaved = saved,
                         .walkingSavedPercent = percentSaved(walking.total(), before),
                         .hoursSaved = setup.labour.hoursFor({.distance = saved, .reaching = reachSaved})});
    }
    return curve;
}

MovePlan assemble(std::vector<Stage> stages, const std::vector<Worth>& savings,
                  const PlanComparison& comparison) {
    const Setup& setup = comparison.setup();
    MovePlan plan{.setup = comparison.sharedSetup(),
                  .today = comparison.today().made.plan,
                  .stages = std::move(stages),
                  .steps = {},
                  .curve = {{}},
                  .earlierOrders = comparison.cut(),
                  .laterOrders = setup.orders->size() - comparison.cut(),

                  .ordersPerDay = ordersPerDayOf(setup)};
    plan.steps = sequenceMoves(plan.stages, plan.today, setup.planRules);
    const std::vector<Seconds> labour = labourUpTo(plan.steps, *setup.floor, setup.labour);
    for (std::size_t step = 0; step < plan.steps.size(); ++step) {
        if (plan.steps[step].endsStage) {
            const std::size_t moves = plan.curve.back().moves + plan.stages[plan.curve.size() - 1].size();
            Worth point = *(std::ranges::upper_bound(savings, moves, {}, &Worth::moves) - 1);
            point.stages = plan.curve.size();
            point.moves = moves;
            point.steps = step + 1;
            point.labourHours = labour[step] / oneHour;
            if (point.hoursSaved > 0) {
                point.ordersToPayBack =
                    point.labourHours / point.hoursSaved * static_cast<double>(plan.laterOrders);
            }
            plan.curve.push_back(point);
        }
    }
    return plan;
}

} // namespace

MovePlan planBestMoves(const PlanComparison& comparison, const std::stop_token& stop) {
    const auto movesFrom = [&](std::size_t orders) {
        return bestMovesFirst(problemOf(comparison.setup(), orders, stop), mostMovesPlanned);
    };
    std::future<std::vector<Worth>> trial = std::async(
        std::launch::async, [&] { return savingsOf(movesFrom(comparison.cut()), comparison, stop); });
    std::vector<Stage> stages = movesFrom(comparison.setup().orders->size());
    throwIfCancelled(stop);
    MovePlan plan = assemble(std::move(stages), trial.get(), comparison);
    plan.isEstimatedByTrial = true;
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
    return assemble(std::move(stages), savings, comparison);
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
    for (const Stage& stage : std::span(stages).first(point.stages)) {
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
    for (const SheetStep& step : std::span(steps).first(point.steps)) {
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
    if (std::ranges::any_of(steps, [this](const SheetStep& step) {
            return step.to != noSlot && setup->mayHoldUnknownStock(step.to);
        })) {
        all.push_back(say("Locations that the orders show no stock in are taken to be empty. The sheet marks "
                          "each step to one."));
    }
    if (mustMove > 0) {
        all.push_back(
            say("The first %1 put right what breaks a rule or has no slot.", counted(mustMove, "move")));
    }
    return all;
}

} // namespace reslot
