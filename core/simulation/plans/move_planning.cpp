#include "core/simulation/plans/move_planning.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/methods/slotting/moves/stages.h"
#include "core/methods/slotting/search/slot_costs.h"
#include "core/model/rules/violations.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/scenario/starting_stock.h"
#include "core/simulation/plans/move_trial.h"
#include "core/simulation/plans/sheet_settings.h"

namespace reslot {

namespace {

constexpr std::size_t mostMovesPlanned = 20'000;

MovePlan emptyPlanFor(const std::shared_ptr<const Setup>& setup, const PastDay& day,
                      std::size_t firstToReport) {
    return {.setup = setup,
            .today = day.stock,
            .sheets = {},
            .curve = {{}},
            .earlierOrders = day.firstHeldBack,
            .measuredOn = {firstToReport, day.orderCount},
            .horizon = day.horizon,
            .ordersPerDay = setup->ordersPerDay()};
}

void inParallel(const Settings& settings, const std::function<void()>& one,
                const std::function<void()>& other) {
    forEachInParallel(2, threadCount(settings), [&](std::size_t task) { (task == 0 ? one : other)(); });
}

struct MoveRequest {
    const PastDay& day;

    std::size_t enough = 0;
    /// 0 for no limit.
    Seconds seconds = 0;
    Effort effort = Effort::Usual;
    OnSheet onSheet = {};
};

/// A sheet measures each of some twenty budgets several times over.
OrderSample sampleForASheetIn(Seconds seconds, const Setup& setup, const std::stop_token& stop) {
    constexpr double measurements = 250;
    return sampleMeasurableIn(seconds / measurements, comparingModelOf(setup), setup, stop);
}

MovePlan searchAndMeasure(const MoveRequest& request, const std::shared_ptr<const Setup>& setup,
                          const std::stop_token& stop) {
    const auto began = std::chrono::steady_clock::now();
    const PastDay& day = request.day;
    const OrderSample sample = sampleForASheetIn(request.seconds, *setup, stop);
    const Settings settings =
        Settings(setup->settings()).set(setting::seconds, timeLeftOf(request.seconds, began));
    const auto problemOn = [&](std::size_t orderCount) {
        SlottingProblem problem = problemOf(*setup, day.orders, orderCount, stop).with(settings);
        problem.today = day.stock.homes();
        problem.furtherSlots = day.stock.furtherSlots();
        return problem;
    };
    // The first third of the orders that the trial has not seen choose where to stop, and the others report.
    MovePlan plan = emptyPlanFor(setup, day, day.firstHeldBack + (day.orderCount - day.firstHeldBack) / 3);
    plan.sample = sample;
    const SlottingProblem problem = problemOn(day.orderCount);
    std::unique_ptr<BudgetSearch> search;
    std::unique_ptr<MoveTrial> trial;
    inParallel(
        settings, [&] { search = std::make_unique<BudgetSearch>(problem, request.enough, request.effort); },
        [&] {
            trial = std::make_unique<MoveTrial>(problemOn(day.firstHeldBack), plan, request.enough,
                                                request.effort);
        });

    plan.mustMove = search->repairCount();
    std::optional<MoveBudget> smaller;
    // What a budget takes apart from its search. Until that is known, it is taken to be like the preparing.
    plan.timeToPrepare = secondsSince(began);
    Seconds overhead = plan.timeToPrepare / 2;
    const double searchesInTurn = threadCount(settings) > 1 ? 1 : 2;
    while (search->nextSize()) {
        if (smaller && request.seconds > 0 && secondsSince(began) + overhead > request.seconds) {
            plan.wasRushed = true;
            break;
        }
        const auto budgetBegan = std::chrono::steady_clock::now();
        // If preparing has taken nearly all the time, being late is better than having nothing.
        const Seconds allotted =
            std::max(search->allotTime(overhead),
                     !smaller && overhead > request.seconds / 4 ? request.seconds / 4 : 0);
        const std::size_t size = search->nextSize().value_or(0);
        MoveBudget budget;
        bool isMeasured = false;
        inParallel(
            settings, [&] { budget = search->searchNext(allotted / searchesInTurn); },
            [&] { isMeasured = trial->searchUpTo(size, allotted / searchesInTurn); });
        if (!isMeasured && smaller) {
            break;
        }
        plan.trial = trial->budgets();
        addSheet(plan, budget.stages, trial->valuesFor(budget));
        const std::size_t fewest = smaller ? fewestMovesToBeat(*smaller, budget) : 1;
        std::ranges::copy_if(plan.sheets.back().stops, std::back_inserter(plan.curve),
                             [&](const StopValue& point) { return point.moves >= fewest; });
        plan.wasRushed = plan.wasRushed || budget.wasRushed;
        smaller = std::move(budget);
        overhead = std::max<Seconds>(secondsSince(budgetBegan) - allotted, 0);
        if (request.onSheet) {
            request.onSheet(plan, search->budgetCount());
        }
        if (request.effort == Effort::Slight && plan.candidate().sheet + 2 < plan.sheets.size()) {
            break;
        }
    }
    return plan;
}

PastDay todayIn(const Setup& setup, std::size_t firstHeldBack) {
    return {*setup.orders, setup.orders->size(), firstHeldBack, uncountedStockOf(setup), Horizon::of(setup)};
}

void keepToAtMost(std::size_t moves, MovePlan& plan) {
    std::erase_if(plan.curve, [moves](const StopValue& point) { return point.moves > moves; });
}

/// If the candidate finishes later, fewer moves are tried, until some do not.
void playTheCrewsDay(MovePlan& plan, const std::stop_token& stop) {
    plan.crewDay = CrewDay::with(plan.stockAt(plan.candidate()), *plan.setup, stop);
    for (std::size_t moves = plan.candidate().moves; plan.crewDay && plan.crewDay->finishesLater();) {
        moves = plan.at(moves * 2 / 3).moves;
        if (moves <= plan.mustMove) {
            plan.mostMovesInTime = std::numeric_limits<std::size_t>::max();
            return;
        }
        plan.mostMovesInTime = moves;
        if (const std::optional<CrewDay> day =
                CrewDay::with(plan.stockAt(plan.candidate()), *plan.setup, stop);
            day && !day->finishesLater()) {
            plan.crewDay = day;
        }
    }
}

MovePlan planWithForecast(MoveRequest request, const std::shared_ptr<const Setup>& setup,
                          const std::stop_token& stop) {
    constexpr double shareOfTimeForForecast = 0.15;
    const auto began = std::chrono::steady_clock::now();
    const Seconds limit = setup->settings()[setting::seconds];
    request.seconds = limit * (1 - shareOfTimeForForecast);
    MovePlan plan = searchAndMeasure(request, setup, stop);
    if (!plan.candidate().saved.isBeyondChance()) {
        return plan;
    }
    playTheCrewsDay(plan, stop);
    // Each further trial has to be prepared and measured, however short its search.
    constexpr double preparingsForTrials = 3;
    const Seconds left = timeLeftOf(limit, began);
    if (limit > 0 && left < preparingsForTrials * plan.timeToPrepare) {
        return withFirstForecast(std::move(plan), stop);
    }
    plan.forecast = forecastFor(
        {plan.trialStockWith(plan.candidate().moves), plan.earlierOrders, plan.measuredOn, plan.sample}, left,
        *setup, stop);
    return plan;
}

/// What breaks a rule today and stays as it is, is not the plan's fault.
void refuseNewBreachesIn(const Stock& planned, const Stock& today, const Setup& setup) {
    for (const Violation& violation : violationsIn(planned, setup.rules)) {
        if (today.find(violation.sku, violation.slot) == nullptr ||
            today.holdingsOf(violation.sku).size() == 1) {
            throw InputError(say("The plan breaks the rules: %1 %2.",
                                 inQuotes(setup.catalog.code(violation.sku)),
                                 describe(violation, setup.rules)));
        }
    }
}

/// By what each saves alone, per SKU. That is judged from each SKU's nearest slot, which is enough for an
/// order.
void sortByWorthOfNearestSlots(std::vector<SheetStage>& stages, const Stock& planned,
                               const SlottingProblem& problem) {
    std::vector<Stage> bySku;
    std::map<SkuId, SheetStage> byFirstSku;
    for (SheetStage& stage : stages) {
        Stage& relocations = bySku.emplace_back();
        for (const StockMove& move : stage) {
            if (relocations.empty() || relocations.back().sku != move.sku) {
                relocations.push_back({move.sku, planned.homeOf(move.sku)});
            }
        }
        byFirstSku.emplace(relocations.front().sku, std::move(stage));
    }
    const TourSet earlier =
        problem.toursFor(problem.today, {0, problem.orderCount}, problem.settings[setting::batching]);
    const SlotCosts costs(problem, earlier, 0,
                          RackDemand::forecastFor(problem).times(static_cast<double>(problem.orderCount)));
    sortByWorth(bySku, problem.today, earlier, *problem.quickRouter(),
                problem.rules.haveSizes() ? &costs : nullptr);
    std::ranges::transform(bySku, stages.begin(),
                           [&](const Stage& stage) { return std::move(byFirstSku.at(stage.front().sku)); });
}

} // namespace

MovePlan withFirstForecast(MovePlan plan, const std::stop_token& stop) {
    if (plan.candidate().saved.isBeyondChance()) {
        plan.forecast = SavingForecast(trialOf({plan.trialStockWith(plan.candidate().moves),
                                                plan.earlierOrders, plan.measuredOn, plan.sample},
                                               *plan.setup, stop),
                                       {});
    }
    return plan;
}

MovePlan planBestMoves(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop,
                       std::optional<std::size_t> enough, const OnSheet& onSheet) {
    return planWithForecast({todayIn(*setup, firstHeldBack(*setup)), enough.value_or(mostMovesPlanned), 0,
                             Effort::Usual, onSheet},
                            setup, stop);
}

std::size_t firstHeldBackForTopUp(std::size_t orderCount, const Setup& setup) {
    // With fewer, a small saving could never be told from chance.
    constexpr double fewestOrders = 300;
    const auto all = static_cast<double>(orderCount);
    const double inAPeriod =
        std::max(setup.ordersPerDay().value_or(all) * setup.settings()[setting::topUpDays], fewestOrders);
    return std::max(firstHeldBackOf(orderCount, setup.settings()),
                    static_cast<std::size_t>(std::max(all - inAPeriod, 0.0)));
}

MovePlan planTopUp(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop) {
    const SlottingProblem problem = problemOf(*setup, setup->orders->size(), stop);
    const std::size_t most =
        setup->settings()[setting::topUpMoves] + repairsOf(HoldingProblem(problem)).size();
    const std::size_t cut =
        std::max(firstHeldBack(*setup), firstHeldBackForTopUp(setup->orders->size(), *setup));
    MovePlan plan = planWithForecast({todayIn(*setup, cut), most}, setup, stop);
    keepToAtMost(most, plan);
    return plan;
}

MovePlan planMovesOn(const PastDay& day, std::size_t mostMoves, Seconds seconds,
                     const std::shared_ptr<const Setup>& setup, const std::stop_token& stop) {
    MovePlan plan = searchAndMeasure({day, mostMoves, seconds, Effort::Slight}, setup, stop);
    keepToAtMost(mostMoves + plan.mustMove, plan);
    return plan;
}

MovePlan planMovesTo(const MadePlan& target, const std::shared_ptr<const Setup>& sharedSetup,
                     const std::stop_token& stop) {
    const Setup& setup = *sharedSetup;
    const Stock planned = stockAfter(target, setup);
    const std::size_t cut = firstHeldBack(setup);
    MovePlan plan = emptyPlanFor(sharedSetup, todayIn(setup, cut), cut);
    refuseNewBreachesIn(planned, plan.today, setup);
    // There is only one sheet to measure.
    plan.sample = sampleForASheetIn(10 * setup.settings()[setting::seconds], setup, stop);
    std::vector<SheetStage> stages = stagesOf(movesBetween(plan.today, planned));
    sortByWorthOfNearestSlots(stages, planned, problemOf(setup, cut, stop));
    const std::vector<StopValue> values = StopValuer(plan, *setup.orders, stop).valuesOf(stages);
    plan.forecast = SavingForecast(trialOf({planned, cut, plan.measuredOn, plan.sample}, setup, stop), {});
    addSheet(plan, std::move(stages), values);
    plan.curve = plan.sheets.front().stops;

    return plan;
}

MovePlan planPutAwayBy(std::vector<SheetStage> stages, const std::shared_ptr<const Setup>& setup) {
    MovePlan plan = emptyPlanFor(setup, todayIn(*setup, 0), 0);
    plan.kind = SheetKind::PutAway;
    addSheet(plan, std::move(stages), {{}});
    plan.curve = plan.sheets.front().stops;
    return plan;
}

} // namespace reslot
