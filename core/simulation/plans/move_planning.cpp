#include "core/simulation/plans/move_planning.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/plan/rack_work.h"
#include "core/methods/slotting/search/slot_costs.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/violations.h"
#include "core/scenario/crew_times.h"
#include "core/scenario/starting_stock.h"

#include <utility>

namespace reslot {
namespace {

constexpr std::size_t mostMovesPlanned = 20'000;

/// Moves and savings after each stage, walking the later orders.
std::vector<Worth> savingsOf(std::span<const Stage> stages, const PlanComparison& comparison,
                             const std::stop_token& stop) {
    const Setup& setup = comparison.setup();
    const SlottingProblem problem = problemOf(setup, 0, stop);
    const TourSet& later = *comparison.today().tours.later;
    const std::unique_ptr<Router> router = problem.quickRouter();
    // A SKU with no slot today is not walked to, which must not count against giving it one, unless it is
    // picked from reserve.
    Plan at = comparison.today().made.plan;
    for (const Stage& stage : stages) {
        std::ranges::for_each(stage, [&](const Relocation& one) {
            at[one.sku] = at[one.sku] == noSlot && !setup.rules.haveSizes() ? one.to : at[one.sku];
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
    const Rules faced = setup.planRules.withFacingsFixed(setup.facings, at);
    std::optional<RackWork> racks;
    if (faced.haveSizes()) {
        racks.emplace(*setup.orders, OrderRange{comparison.cut(), setup.orders->size()}, faced,
                      setup.refillRule, at.size(), RefillCount::InTheLongRun);
    }
    const auto workOf = [&](SkuId sku, SlotId slot) {
        return racks
                   ? racks->of(sku, slot)
                   : Work{.reaching = static_cast<double>(later.toursWith(sku).size()) * faced.reachOf(slot)};
    };
    Work saved;
    std::size_t moves = 0;
    std::vector<Worth> curve(1);
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        throwIfCancelled(stop);
        for (const Relocation& one : stages[stage]) {
            walking.relocate(one.sku, one.to);
            saved += workOf(one.sku, std::exchange(at[one.sku], one.to)) - workOf(one.sku, one.to);
        }
        moves += stages[stage].size();
        if (isBatchedAnew &&
            stage * stopsBatchedAnew / stages.size() == (stage + 1) * stopsBatchedAnew / stages.size()) {
            continue;
        }
        const Metres after = isBatchedAnew ? walkingBatchedAnew() : walking.total();
        saved.distance = before - after;
        curve.push_back({.moves = moves,
                         .walkingSaved = saved.distance,
                         .walkingSavedPercent = percentSaved(after, before),
                         .hoursSaved = setup.labour.hoursFor(saved),
                         .timeSaved = setup.labour.splitOf(saved)});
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
            .ordersPerDay = setup.ordersPerDay(),
            .hoursToday = setup.labour.hoursFor(comparison.today().work().later)};
}

/// A stop is worth what the last of the savings with no more moves is.
void addSheet(MovePlan& plan, std::vector<Stage> stages, const std::vector<Worth>& savings) {
    const Setup& setup = *plan.setup;
    MoveSheet& sheet = plan.sheets.emplace_back(MoveSheet{std::move(stages), {}, {{}}});
    const CrewTimes times = crewTimesOf(setup);
    sheet.steps = sequenceMoves(sheet.stages, plan.today, setup.planRules, times);
    const std::vector<Seconds> labour = labourUpTo(sheet.steps, *setup.floor, times);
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
    return rung.isWholePlan && moves > below.mostMoves ? moves : std::numeric_limits<std::size_t>::max();
}

/// What a search of the earlier orders saves on the later ones, rung by rung.
class Trial {
public:
    Trial(const PlanComparison& comparison, std::size_t enough, const std::stop_token& stop)
        : comparison_(comparison), problem_(problemOf(comparison.setup(), comparison.cut(), stop)),
          ladder_(problem_, enough) {}

    /// False if it has found so many moves to be of no use.
    bool climbTo(std::size_t moves) {
        while (!top_ || top_->mostMoves < moves) {
            if (!ladder_.nextSize()) {
                return false;
            }
            Rung rung = ladder_.climb();
            measure(rung);
            top_ = std::move(rung);
        }
        return true;
    }
    /// Beyond the rung below, it is what the trial itself would have offered for so many moves.
    std::vector<Worth> savingsFor(const Rung& rung) const {
        std::vector<Worth> savings = savings_;
        // One whole plan stands for another, though it leaves a few more SKUs where they are.
        if (rung.isWholePlan && top_->isWholePlan) {
            Worth whole = savings.back();
            whole.moves = 0;
            std::ranges::for_each(rung.stages, [&](const Stage& stage) { whole.moves += stage.size(); });
            std::erase_if(savings, [&](const Worth& one) { return one.moves >= whole.moves; });
            savings.push_back(whole);
        }
        return savings;
    }

private:
    void measure(const Rung& rung) {
        std::vector<Worth> savings = savingsOf(rung.stages, comparison_, problem_.stop);
        if (top_) {
            const std::size_t better = fewestMovesToBeat(*top_, rung);
            std::erase_if(
                savings, [&](const Worth& one) { return one.moves > top_->mostMoves && one.moves < better; });
            Worth carried = savings_.back();
            carried.moves = top_->mostMoves + 1;
            savings.insert(std::ranges::lower_bound(savings, carried.moves, {}, &Worth::moves), carried);
        }
        savings_ = std::move(savings);
    }

    const PlanComparison& comparison_;
    SlottingProblem problem_;
    Ladder ladder_;
    std::optional<Rung> top_;
    std::vector<Worth> savings_;
};

void inParallel(const Settings& settings, const std::function<void()>& one,
                const std::function<void()>& other) {
    forEachInParallel(2, threadCount(settings), [&](std::size_t task) { (task == 0 ? one : other)(); });
}

} // namespace

MovePlan planBestMoves(const PlanComparison& comparison, const std::stop_token& stop,
                       std::optional<std::size_t> enough, const OnSheet& onSheet) {
    const auto began = std::chrono::steady_clock::now();
    const Settings& settings = comparison.setup().settings();
    const std::size_t most = enough.value_or(mostMovesPlanned);
    const SlottingProblem problem = problemOf(comparison.setup(), comparison.setup().orders->size(), stop);
    std::unique_ptr<Ladder> ladder;
    std::unique_ptr<Trial> trial;
    inParallel(
        settings, [&] { ladder = std::make_unique<Ladder>(problem, most); },
        [&] { trial = std::make_unique<Trial>(comparison, most, stop); });
    MovePlan plan = emptyPlanFor(comparison);
    plan.isEstimatedByTrial = true;
    plan.mustMove = ladder->repairCount();
    std::optional<Rung> below;
    while (const std::optional<std::size_t> size = ladder->nextSize()) {
        if (below && settings[setting::seconds] > 0 && secondsSince(began) > settings[setting::seconds]) {
            plan.wasRushed = true;
            break;
        }
        Rung rung;
        bool isMeasured = false;
        inParallel(
            settings, [&] { rung = ladder->climb(); }, [&] { isMeasured = trial->climbTo(*size); });
        if (!isMeasured && below) {
            break;
        }
        addSheet(plan, rung.stages, trial->savingsFor(rung));
        const std::size_t fewest = below ? fewestMovesToBeat(*below, rung) : 1;
        std::ranges::copy_if(plan.sheets.back().stops, std::back_inserter(plan.curve),
                             [&](const Worth& point) { return point.moves >= fewest; });
        plan.wasRushed = plan.wasRushed || rung.wasRushed;
        below = std::move(rung);
        if (onSheet) {
            onSheet(plan, ladder->rungCount());
        }
    }
    return plan;
}

MovePlan planMovesTo(const MadePlan& target, const PlanComparison& comparison, const std::stop_token& stop) {
    const Setup& setup = comparison.setup();
    const Plan& plan = target.plan;
    if (!std::ranges::is_permutation(target.facings, setup.facings)) {
        throw InputError(say("This plan gives SKUs other facings than they have today, and a move sheet "
                             "moves only SKUs with one. Save the plan itself, or take the best moves."));
    }
    if (const std::vector<Violation> violations =
            violationsIn(stockFromPlan(setup.floor, plan, 0), setup.planRules);
        !violations.empty()) {
        throw InputError(say("The plan breaks the rules: %1 %2.",
                             inQuotes(setup.catalog.code(violations.front().sku)),
                             describe(violations.front(), setup.planRules)));
    }
    std::vector<Stage> stages = stagesBetween(comparison.today().made.plan, plan);
    const SlottingProblem problem = problemOf(setup, comparison.cut());
    const TourSet& earlier = *comparison.today().tours.earlier;
    const SlotCosts costs(problem, earlier, 0,
                          RackDemand::forecastFor(problem).times(static_cast<double>(comparison.cut())));
    sortByWorth(stages, problem.today, earlier, *problem.router(),
                setup.rules.haveSizes() ? &costs : nullptr);
    const std::vector<Worth> savings = savingsOf(stages, comparison, stop);
    MovePlan moves = emptyPlanFor(comparison);
    addSheet(moves, std::move(stages), savings);
    moves.curve = moves.sheets.front().stops;
    return moves;
}

} // namespace reslot
