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
#include "core/simulation/plans/expected_orders.h"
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
    /// For the sheet itself, where those are not the trial's.
    const Orders* toPlanOn = nullptr;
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
    const auto problemOn = [&](const Orders& orders, std::size_t orderCount) {
        SlottingProblem problem = problemOf(*setup, orders, orderCount, stop).with(settings);
        problem.today = day.stock.homes();
        problem.furtherSlots = day.stock.furtherSlots();
        return problem;
    };
    MovePlan plan = emptyPlanFor(setup, day, ordersThatReport(day.firstHeldBack, day.orderCount).first);
    plan.sample = sample;
    const SlottingProblem problem =
        problemOn(request.toPlanOn != nullptr ? *request.toPlanOn : day.orders, day.orderCount);
    std::unique_ptr<BudgetSearch> search;
    std::unique_ptr<MoveTrial> trial;
    inParallel(
        settings, [&] { search = std::make_unique<BudgetSearch>(problem, request.enough, request.effort); },
        [&] {
            trial = std::make_unique<MoveTrial>(problemOn(day.orders, day.firstHeldBack), plan,
                                                request.enough, request.effort);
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
    return {*setup.orders, setup.orders->size(), firstHeldBack, uncountedStockOf(setup)};
}

Seconds timeToSearch(const Setup& setup) {
    constexpr double shareOfTimeForForecast = 0.15;
    return setup.settings()[setting::seconds] * (1 - shareOfTimeForForecast);
}

/// From today's slots, for the demand that is expected.
MovePlan searchForTheDaysAhead(std::size_t firstHeldBack, std::size_t enough,
                               const std::shared_ptr<const Setup>& setup, const OnSheet& onSheet,
                               const std::stop_token& stop) {
    const auto began = std::chrono::steady_clock::now();
    const ExpectedOrders expected = ExpectedOrders::of(*setup, stop);
    const auto completed = [&](MovePlan plan) {
        plan.forecastOrders = expected.forTrials != setup->orders ? expected.forTrials : nullptr;
        plan.notes = expected.notes;
        plan.searchTook = secondsSince(began);
        return plan;
    };
    const auto onCompleted = [&](const MovePlan& soFar, std::size_t most) {
        onSheet(completed(soFar), most);
    };
    const PastDay day{*expected.forTrials, setup->orders->size(), firstHeldBack, uncountedStockOf(*setup)};
    return completed(searchAndMeasure({day, enough, timeLeftOf(timeToSearch(*setup), began), Effort::Usual,
                                       onSheet ? onCompleted : OnSheet(), expected.toPlanOn.get()},
                                      setup, stop));
}

/// A forecast may be wrong, so the user is told what the moves save without it.
std::string noteOnUnchangedDemand(const MovePlan& plan, const std::stop_token& stop) {
    const Setup& setup = *plan.setup;
    const Saving saved =
        SavingTracker(comparingModelOf(setup), setup, plan.today, *setup.orders, plan.periodsMeasured(), stop)
            .savingOf(plan.trialStockWith(plan.candidate().moves));
    return say(
        "If demand stays as it was lately, and the forecast does not come true, %1 save about %2 h before "
        "the crew's work.",
        counted(plan.candidate().moves, "move"),
        roughly(saved.hours().mean * plan.horizon.orders / static_cast<double>(plan.measuredOn.size())));
}

void lookAhead(const Horizon& horizon, MovePlan& plan) {
    constexpr double weeksForASheet = 2;
    plan.horizon = horizon;
    if (const double hours = plan.setup->settings()[setting::crewWeekHours]; hours > 0) {
        plan.mostCrewHours = weeksForASheet * hours;
    }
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

PlanOnTrial mainTrialOf(const MovePlan& plan) {
    return {plan.trialStockWith(plan.candidate().moves), plan.earlierOrders, plan.measuredOn, plan.sample};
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

MovePlan withFirstPromiseOver(const Horizon& horizon, MovePlan plan, const std::stop_token& stop) {
    lookAhead(horizon, plan);
    if (plan.candidate().saved.isBeyondChance() && !plan.trial.empty()) {
        plan.forecast = SavingForecast(
            trialOf(mainTrialOf(plan), *withOrdersOf(plan.forecastOrders, plan.setup), stop), {});
    }
    return plan;
}

MovePlan withPromiseOver(const Horizon& horizon, MovePlan searched, const std::stop_token& stop) {
    // Each further trial has to be prepared and measured, however short its search.
    constexpr double preparingsForTrials = 3;

    const auto began = std::chrono::steady_clock::now();
    MovePlan plan = std::move(searched);
    lookAhead(horizon, plan);
    if (!plan.candidate().saved.isBeyondChance()) {
        return plan;
    }
    playTheCrewsDay(plan, stop);
    if (plan.forecastOrders) {
        plan.notes.push_back(noteOnUnchangedDemand(plan, stop));
    }
    const Seconds limit = plan.setup->settings()[setting::seconds];
    const Seconds left = limit > 0 ? limit - plan.searchTook - secondsSince(began) : 0;
    if (plan.trial.empty() || (limit > 0 && left < preparingsForTrials * plan.timeToPrepare)) {
        return withFirstPromiseOver(horizon, std::move(plan), stop);
    }
    plan.forecast =
        forecastFor(mainTrialOf(plan), left, *withOrdersOf(plan.forecastOrders, plan.setup), stop);
    return plan;
}

MovePlan searchBestMoves(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop,
                         std::optional<std::size_t> enough, const OnSheet& onSheet) {
    return searchForTheDaysAhead(firstHeldBack(*setup), enough.value_or(mostMovesPlanned), setup, onSheet,
                                 stop);
}

MovePlan planBestMoves(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop,
                       std::optional<std::size_t> enough, const OnSheet& onSheet) {
    return withPromiseOver(Horizon::of(*setup), searchBestMoves(setup, stop, enough, onSheet), stop);
}

TopUps topUpsOf(const Scenario& scenario) {
    const std::optional<std::size_t> first = scenario.latestSheetWithAProgramme(scenario.sheets.size());
    const TopUps promised =
        first ? scenario.sheets[*first]->programme.value_or(PromisedProgramme()).topUps : TopUps();
    return promised.areMade() && areTopUpsChosen(scenario.settings) ? promised
                                                                    : ownTopUpsIn(scenario.settings);
}

std::size_t firstHeldBackForTopUp(std::size_t orderCount, const Setup& setup) {
    // With fewer, a small saving could never be told from chance.
    constexpr double fewestOrders = 300;
    const auto all = static_cast<double>(orderCount);
    const double inAPeriod =
        std::max(setup.ordersPerDay().value_or(all) * topUpsOf(setup.scenario).everyDays, fewestOrders);
    return std::max(firstHeldBackOf(orderCount, setup.settings()),
                    static_cast<std::size_t>(std::max(all - inAPeriod, 0.0)));
}

MovePlan planTopUp(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop) {
    const SlottingProblem problem = problemOf(*setup, setup->orders->size(), stop);
    const std::size_t most = topUpsOf(setup->scenario).moves + repairsOf(HoldingProblem(problem)).size();
    const std::size_t cut =
        std::max(firstHeldBack(*setup), firstHeldBackForTopUp(setup->orders->size(), *setup));
    MovePlan plan =
        withPromiseOver(Horizon::of(*setup), searchForTheDaysAhead(cut, most, setup, {}, stop), stop);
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
    plan.horizon = Horizon::of(setup);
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
    plan.horizon = Horizon::of(*setup);
    plan.kind = SheetKind::PutAway;
    addSheet(plan, std::move(stages), {{}});
    plan.curve = plan.sheets.front().stops;
    return plan;
}

} // namespace reslot
