#include "core/simulation/seasons/slot_year.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/slot_costs.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/crew_times.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/waves/simulation.h"

#include <algorithm>

namespace reslot {
namespace {

constexpr int usualSlotHorizon = 84;
constexpr std::size_t mostMovesAtOnce = 1500;

/// Every fourth order is kept from the search, to say what its moves are worth.
Split<Orders> dealtOut(const Orders& orders, OrderRange range, bool holdsBack) {
    Split<Orders::Parts> parts;
    for (std::size_t order = range.first; order < range.end; ++order) {
        const bool isHeldBack = order % 4 == 0;
        for (Orders::Parts* part : {&parts.earlier, &parts.later}) {
            if (!holdsBack || isHeldBack == (part == &parts.later)) {
                part->append({}, orders.lines(order));
                part->times.push_back(orders.time(order).value_or(0));
            }
        }
    }
    return {{orders.catalog(), std::move(parts.earlier)}, {orders.catalog(), std::move(parts.later)}};
}

/// All but the walking and the plain time for each pick.
Seconds timeAtRacks(const Work& work, const Labour& labour) {
    const TimeSplit time = labour.splitOf(work);
    return work.reaching + time.refilling + time.reservePicks;
}

Work workAtRacksFor(OrderRange range, const Plan& plan, const Setup& setup, std::optional<PickFaces>& faces) {
    Work work;
    for (std::size_t order = range.first; (setup.rules.haveLevelTimes() || faces) && order < range.end;
         ++order) {
        for (const OrderLine& line : setup.orders->lines(order)) {
            work.reaching += setup.rules.reachOf(plan[line.sku]);
            if (faces) {
                faces->pick(line, work);
            }
        }
        if (faces) {
            faces->finishOrders(1, work);
        }
    }
    return work;
}

/// What a SKU's orders take in a slot apart from walking. Refills count by the unit, since a short stretch of
/// orders would hide most of them.
std::function<Seconds(SkuId, SlotId)> slotTimesFor(const SlottingProblem& problem, const TourSet& tours) {
    return
        [costs = SlotCosts(problem, tours, 0,
                           RackDemand::forecastFor(problem).times(static_cast<double>(problem.orderCount))),
         speed = problem.settings[setting::walkingSpeed]](SkuId sku, SlotId slot) {
            return Metres(costs.of(sku, slot)) / speed;
        };
}

} // namespace

SlotYear::SlotYear(Scenario scenario, const std::stop_token& stop) {
    scenario = withoutPlans(scenario);
    const std::shared_ptr<const Setup> counted = prepare(scenario, stop);
    const auto today = std::make_shared<const SlotList>(toSlotList(
        todaysPlan(*counted), counted->facings, counted->rules, counted->catalog, "Today's slots"));
    scenario.plans = {today, today};
    resetBaselineRules(scenario.settings);
    const auto setup = std::make_shared<Setup>(*prepare(scenario, stop));
    // Further holdings are not in this stock, but are there.
    setup->rules = setup->planRules =
        counted->planRules.withFacingsFixed(counted->facings, todaysPlan(*counted));
    setup_ = setup;
    if (const Timestamp start = setup_->orders->time(setup_->warmup()).value_or(0);
        hasRealDate(start) && scenario.settings[setting::ordersPerDay] == 0) {
        firstDate_ = start / secondsPerDay * secondsPerDay;
    }
    ordersPerDay_ = scenario.settings[setting::ordersPerDay] > 0
                        ? scenario.settings[setting::ordersPerDay]
                        : static_cast<double>(setup_->waves.orders().size()) / 365;
    constexpr int mostDays = 3660;
    if (dayCount() > mostDays) {
        throw InputError(
            say("The orders span %1 days, and the limit for reshuffles is %2.", dayCount(), mostDays));
    }
}

int SlotYear::dayOf(std::size_t order) const {
    const double days =
        firstDate_
            ? static_cast<double>(setup_->orders->time(order).value_or(0) - *firstDate_) / secondsPerDay
            : (static_cast<double>(order) - static_cast<double>(setup_->warmup())) / ordersPerDay_;
    return static_cast<int>(std::floor(days));
}

OrderRange SlotYear::ordersOf(int firstDay, int endDay) const {
    const auto startOf = [this](int day) {
        OrderRange range = day >= 0 ? setup_->waves.orders() : OrderRange{0, setup_->warmup()};
        while (range.size() > 0) {
            const std::size_t middle = range.first + range.size() / 2;
            range = dayOf(middle) < day ? OrderRange{middle + 1, range.end} : OrderRange{range.first, middle};
        }
        return range.first;
    };
    return {startOf(firstDay), startOf(endDay)};
}

std::vector<SheetStep> SlotYear::reshuffleBefore(int day, Plan& plan, const std::stop_token& stop) const {
    const Settings& settings = setup_->settings();
    const bool knowsFuture = settings[setting::foresight];
    const int horizon =
        settings[setting::horizonDays] > 0 ? settings[setting::horizonDays] : usualSlotHorizon;
    const OrderRange range = knowsFuture ? ordersOf(day, day + horizon) : ordersOf(day - horizon, day);
    const Split<Orders> orders = dealtOut(*setup_->orders, range, !knowsFuture);
    if (orders.earlier.size() == 0 || orders.later.size() == 0) {
        return {};
    }
    const auto problemFor = [&](const Orders& some) {
        return SlottingProblem{*setup_->floor,
                               setup_->rules,
                               setup_->catalog,
                               some,
                               some.size(),
                               plan.size(),
                               settings,
                               plan,
                               {},
                               stop};
    };
    const SlottingProblem problem = problemFor(orders.earlier);
    const double daysSeen = knowsFuture ? horizon : day - dayOf(range.first);
    const double ordersAhead = horizon / std::max(daysSeen, 1.0) * static_cast<double>(range.size());
    const CrewTimes times = crewTimesOf(*setup_);
    const Metres leastGain = quickestStepOf(*setup_) * times.walkingSpeed *
                             static_cast<double>(orders.earlier.size()) / ordersAhead;
    const std::vector<Stage> stages =
        bestMoves(problem, {mostMovesAtOnce, std::max(leastGain, MoveTerms().leastGain)}, Effort::Slight);
    throwIfCancelled(stop);
    std::vector<SheetStep> steps = sequenceMoves(stages, plan, setup_->rules, times);
    const std::vector<Seconds> labour = labourUpTo(steps, *setup_->floor, times);

    const TourSet judging = problemFor(orders.later).toursToLearnFrom(plan);
    const std::unique_ptr<Router> router = problem.router();
    PlanWalking walking(plan, judging, *router);
    const Metres before = walking.total();
    const double scale = ordersAhead / static_cast<double>(orders.later.size());
    std::size_t worthMaking = 0;
    const std::function<Seconds(SkuId, SlotId)> timeOf = slotTimesFor(problemFor(orders.later), judging);
    Seconds reachSaved = 0;
    Seconds best = 0;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        if (!steps[step].isToTrolley()) {
            walking.relocate(steps[step].sku, steps[step].to);
            reachSaved +=
                timeOf(steps[step].sku, plan[steps[step].sku]) - timeOf(steps[step].sku, steps[step].to);
        }
        if (const Seconds net =
                scale * ((before - walking.total()) / setup_->labour.walkingSpeed + reachSaved) -
                labour[step];
            steps[step].endsStage && net > best) {
            best = net;
            worthMaking = step + 1;
        }
    }
    steps.resize(worthMaking);
    std::ranges::for_each(steps, [&](const SheetStep& step) { plan[step.sku] = step.to; });
    return steps;
}

SeasonRun SlotYear::walkDays(SeasonRun run, const std::stop_token& stop) const {
    const SlottingProblem problem = problemOf(*setup_, 0, stop);
    const std::unique_ptr<Router> router = problem.router();
    Plan plan = problem.today;
    Walked walked;
    const CrewTimes times = crewTimesOf(*setup_);
    std::optional<PickFaces> faces;
    if (setup_->rules.haveSizes()) {
        faces.emplace(setup_->rules, setup_->refillRule, plan);
    }
    for (int day = 0; day < dayCount(); ++day) {
        throwIfCancelled(stop);
        if (std::vector<SheetStep> steps = run.period > 0 && day % run.period == 0
                                               ? reshuffleBefore(day, plan, stop)
                                               : std::vector<SheetStep>();
            !steps.empty()) {
            const CrewTimes onlyWalking = CrewTimes::flat({.walkingSpeed = 1});
            walked.reshuffling +=
                labourUpTo(steps, *setup_->floor, onlyWalking).back() * onlyWalking.walkingSpeed;
            for (const SheetStep& step : steps) {
                walked.handling += times.walkingSpeed * times.handlingOf(step);
                walked.moves += step.isToTrolley() ? 0 : 1;
                if (faces && !step.isToTrolley()) {
                    faces->move(step.sku, step.to);
                }
            }
            run.reshuffles.push_back({day - 1, std::move(steps)});
        }
        if (const OrderRange orders = ordersOf(day, day + 1); orders.size() > 0) {
            walked.picking += walkingFor(
                plan, problem.toursFor(plan, orders, setup_->settings()[setting::batching]), *router);
            walked.handling += setup_->labour.walkingSpeed *
                               timeAtRacks(workAtRacksFor(orders, plan, *setup_, faces), setup_->labour);
        }
        run.walked.push_back(walked);
    }
    return run;
}

SeasonRun SlotYear::never(const std::stop_token& stop) const {
    return walkDays({SlotReshuffling::Never}, stop);
}

SeasonRun SlotYear::periodic(int period, const std::stop_token& stop) const {
    return walkDays({SlotReshuffling::Periodic, period, setup_->settings()[setting::foresight]}, stop);
}

SeasonRun SlotYear::inRoute(const std::stop_token& stop) const {
    SeasonRun run{SlotReshuffling::InRoute};
    // As for the others, no cart takes the orders of two days.
    Setup daily = *setup_;
    daily.scenario.settings = withUsualEffort(daily.settings());
    daily.waves = Waves({setup_->warmup(), setup_->warmup()});
    for (int day = 0; day < dayCount(); ++day) {
        daily.waves.append(Waves::of(*daily.orders, ordersOf(day, day + 1), daily.settings(),
                                     isEitherBatching(daily.settings())));
    }
    std::size_t wave = 0;
    simulate(
        daily,
        [&](const TraceChunk& chunk) {
            for (const WaveRecord& record : chunk.waves) {
                const Work& work = record.total.policy;
                run.walked.resize(dayOf(daily.waves[wave++].end - 1) + 1,
                                  run.walked.empty() ? Walked() : run.walked.back());
                run.walked.back() = {.picking = work.distance,
                                     .handling =
                                         setup_->labour.moveAsWalking() * static_cast<double>(work.moves) +
                                         setup_->labour.walkingSpeed * timeAtRacks(work, setup_->labour),
                                     .moves = work.moves};
            }
        },
        stop);
    return run;
}

} // namespace reslot
