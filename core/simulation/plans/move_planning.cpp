#include "core/simulation/plans/move_planning.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/plan/rack_work.h"
#include "core/methods/slotting/search/slot_costs.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/violations.h"
#include "core/scenario/crew_times.h"
#include "core/scenario/starting_stock.h"
#include "core/simulation/plans/sheet_settings.h"

#include <utility>

namespace reslot {
namespace {

constexpr std::size_t mostMovesPlanned = 20'000;

/// The orders that a trial has not seen. The first third choose where to stop, and the others report.
class LaterOrders {
public:
    LaterOrders(const PlanComparison& comparison, std::size_t firstToReport, const std::stop_token& stop)
        : reporting_(comparison.setup(), {firstToReport, comparison.setup().orders->size()}, stop),
          choosing_(comparison.setup(),
                    firstToReport > comparison.cut() ? OrderRange{comparison.cut(), firstToReport}
                                                     : OrderRange{0, comparison.cut()},
                    stop) {}

    const Yardstick& reporting() const { return reporting_; }

    std::vector<StopValue> savingsOf(std::span<const Stage> stages) const {
        const std::vector<Saving> toChooseBy = choosing_.savingsOf(stages);
        std::vector<StopValue> curve;
        for (const Saving& saved : reporting_.savingsOf(stages)) {
            curve.push_back({.moves = saved.moves,
                             .walkingSaved = saved.walking,
                             .walkingSavedPercent = saved.walkingPercent.mean,
                             .hoursSaved = saved.hours.mean,
                             .timeSaved = saved.time,
                             .walkingMargin = saved.walkingPercent.margin,
                             .hoursMargin = saved.hours.margin,
                             .hoursToChooseBy = toChooseBy[curve.size()].hours.mean /
                                                static_cast<double>(choosing_.orders().size())});
        }
        return curve;
    }

private:
    Yardstick reporting_;
    /// Where no later order is set aside for it, the earlier ones choose.
    Yardstick choosing_;
};

MovePlan emptyPlanFor(const PlanComparison& comparison, const Yardstick& reporting) {
    return {.setup = comparison.sharedSetup(),
            .today = comparison.today().made.plan,
            .sheets = {},
            .curve = {{}},
            .earlierOrders = comparison.cut(),
            .laterOrders = reporting.orders().size(),
            .horizon = Horizon::of(comparison.setup()),
            .ordersPerDay = comparison.setup().ordersPerDay(),
            .hoursToday = reporting.hoursToday()};
}

/// The last of the savings with no more moves. Fewer moves than the first of all get their share of it, and
/// not nothing.
StopValue savingAt(std::size_t moves, const std::vector<StopValue>& savings) {
    const auto next = std::ranges::upper_bound(savings, moves, {}, &StopValue::moves);
    if (next == savings.end() || next[-1].moves > 0) {
        return next[-1];
    }
    const double share = static_cast<double>(moves) / static_cast<double>(next->moves);
    const TimeSplit& time = next->timeSaved;
    return {.walkingSaved = next->walkingSaved * share,
            .walkingSavedPercent = next->walkingSavedPercent * share,
            .hoursSaved = next->hoursSaved * share,
            .timeSaved = {time.walking * share, time.picking * share, time.refilling * share,
                          time.reservePicks * share, time.moving * share},
            .walkingMargin = next->walkingMargin * std::sqrt(share),
            .hoursMargin = next->hoursMargin * std::sqrt(share),
            .hoursToChooseBy = next->hoursToChooseBy * share};
}

void addSheet(MovePlan& plan, std::vector<Stage> stages, const std::vector<StopValue>& savings) {
    const Setup& setup = *plan.setup;
    MoveSheet& sheet = plan.sheets.emplace_back(MoveSheet{std::move(stages), {}, {{}}});
    const CrewTimes times = crewTimesOf(setup);
    sheet.steps = sequenceMoves(sheet.stages, plan.today, setup.planRules, times);
    const std::vector<Seconds> labour = labourUpTo(sheet.steps, *setup.floor, times);
    for (std::size_t step = 0; step < sheet.steps.size(); ++step) {
        if (sheet.steps[step].endsStage) {
            const std::size_t moves = sheet.stops.back().moves + sheet.stages[sheet.stops.size() - 1].size();
            StopValue point = savingAt(moves, savings);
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
std::size_t fewestMovesToBeat(const MoveBudget& below, const MoveBudget& rung) {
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
    Trial(SlottingProblem problem, const LaterOrders& later, std::size_t enough)
        : later_(later), problem_(std::move(problem)), ladder_(problem_, enough) {}

    /// The first so many moves of the smallest rung that has them.
    Plan planWith(std::size_t moves) const {
        const auto rung =
            std::ranges::lower_bound(rungs_.begin(), rungs_.end() - 1, moves, {}, &MoveBudget::mostMoves);
        Plan plan = problem_.today;
        std::size_t made = 0;
        for (auto stage = rung->stages.begin(); stage != rung->stages.end() && made < moves;
             made += stage++->size()) {
            carryOut(*stage, plan);
        }
        return plan;
    }

    /// False if it has found so many moves to be of no use.
    bool climbTo(std::size_t moves) {
        while (rungs_.empty() || rungs_.back().mostMoves < moves) {
            if (!ladder_.nextSize()) {
                return false;
            }
            MoveBudget rung = ladder_.searchNext();
            measure(rung);
            rungs_.push_back(std::move(rung));
        }
        return true;
    }
    /// Beyond the rung below, it is what the trial itself would have offered for so many moves.
    std::vector<StopValue> savingsFor(const MoveBudget& rung) const {
        std::vector<StopValue> savings = savings_;
        // One whole plan stands for another, though it leaves a few more SKUs where they are.
        if (rung.isWholePlan && rungs_.back().isWholePlan) {
            StopValue whole = savings.back();
            whole.moves = 0;
            std::ranges::for_each(rung.stages, [&](const Stage& stage) { whole.moves += stage.size(); });
            std::erase_if(savings, [&](const StopValue& one) { return one.moves >= whole.moves; });
            savings.push_back(whole);
        }
        return savings;
    }

private:
    void measure(const MoveBudget& rung) {
        std::vector<StopValue> savings = later_.savingsOf(rung.stages);
        if (!rungs_.empty()) {
            const MoveBudget& below = rungs_.back();
            const std::size_t better = fewestMovesToBeat(below, rung);
            std::erase_if(savings, [&](const StopValue& one) {
                return one.moves > below.mostMoves && one.moves < better;
            });
            StopValue carried = savings_.back();
            carried.moves = below.mostMoves + 1;
            savings.insert(std::ranges::lower_bound(savings, carried.moves, {}, &StopValue::moves), carried);
        }
        savings_ = std::move(savings);
    }

    const LaterOrders& later_;
    SlottingProblem problem_;
    BudgetSearch ladder_;
    std::vector<MoveBudget> rungs_;
    std::vector<StopValue> savings_;
};

std::size_t firstToReport(const PlanComparison& comparison) {
    return comparison.cut() + (comparison.setup().orders->size() - comparison.cut()) / 3;
}

void inParallel(const Settings& settings, const std::function<void()>& one,
                const std::function<void()>& other) {
    forEachInParallel(2, threadCount(settings), [&](std::size_t task) { (task == 0 ? one : other)(); });
}

} // namespace

MovePlan planBestMoves(const PlanComparison& comparison, const std::stop_token& stop,
                       std::optional<std::size_t> enough, const OnSheet& onSheet) {
    const auto began = std::chrono::steady_clock::now();
    const Setup& setup = comparison.setup();
    const Settings settings =
        Settings(setup.settings())
            .set(setting::seconds, setup.settings()[setting::seconds] * (1 - shareOfTimeForForecast));
    const std::size_t most = enough.value_or(mostMovesPlanned);
    const SlottingProblem problem = problemOf(setup, setup.orders->size(), stop).with(settings);
    const LaterOrders later(comparison, firstToReport(comparison), stop);
    std::unique_ptr<BudgetSearch> ladder;
    std::unique_ptr<Trial> trial;
    inParallel(
        settings, [&] { ladder = std::make_unique<BudgetSearch>(problem, most); },
        [&] {
            trial =
                std::make_unique<Trial>(problemOf(setup, comparison.cut(), stop).with(settings), later, most);
        });
    MovePlan plan = emptyPlanFor(comparison, later.reporting());
    plan.isEstimatedByTrial = true;
    plan.mustMove = ladder->repairCount();
    std::optional<MoveBudget> below;
    while (const std::optional<std::size_t> size = ladder->nextSize()) {
        if (below && settings[setting::seconds] > 0 && secondsSince(began) > settings[setting::seconds]) {
            plan.wasRushed = true;
            break;
        }
        MoveBudget rung;
        bool isMeasured = false;
        inParallel(
            settings, [&] { rung = ladder->searchNext(); }, [&] { isMeasured = trial->climbTo(*size); });
        if (!isMeasured && below) {
            break;
        }
        addSheet(plan, rung.stages, trial->savingsFor(rung));
        const std::size_t fewest = below ? fewestMovesToBeat(*below, rung) : 1;
        std::ranges::copy_if(plan.sheets.back().stops, std::back_inserter(plan.curve),
                             [&](const StopValue& point) { return point.moves >= fewest; });
        plan.wasRushed = plan.wasRushed || rung.wasRushed;
        below = std::move(rung);
        if (onSheet) {
            onSheet(plan, ladder->budgetCount());
        }
    }
    if (plan.candidate().isBeyondChance()) {
        plan.forecast = forecastFor(trial->planWith(plan.candidate().moves), comparison.cut(),
                                    plan.measuredOn(), setup, stop);
    }
    return plan;
}

MovePlan planTopUp(std::shared_ptr<const Setup> setup, const std::stop_token& stop) {
    const std::size_t most = setup->settings()[setting::topUpMoves] +
                             repairsOf(problemOf(*setup, setup->orders->size(), stop)).size();
    MovePlan plan = planBestMoves(PlanComparison(std::move(setup), stop), stop, most);
    std::erase_if(plan.curve, [most](const StopValue& point) { return point.moves > most; });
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
    const LaterOrders later(comparison, comparison.cut(), stop);
    const std::vector<StopValue> savings = later.savingsOf(stages);
    MovePlan moves = emptyPlanFor(comparison, later.reporting());
    if (moves.laterOrders > 1) {
        moves.forecast = SavingForecast(trialOf(plan, comparison.cut(), moves.measuredOn(), setup, stop), {});
    }
    addSheet(moves, std::move(stages), savings);
    moves.curve = moves.sheets.front().stops;
    return moves;
}

} // namespace reslot
