#include "core/simulation/advice/programme/backtest.h"

#include "core/evaluation/planned_stock.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/scenario/logged_picks.h"
#include "core/simulation/plans/order_days.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {

namespace {

WorkModel modelFor(const MoveSchedule& schedule, std::optional<Routing> routing, const Setup& setup) {
    WorkModel model = comparingModelOf(setup);
    model.routing = routing.value_or(model.routing);
    if (!schedule.hasMovesInRoute) {
        return model;
    }
    const Policy chosen = setup.settings()[setting::policy];
    return model.withMovesInRoute(chosen == Policy::NoMoves ? Policy::Payback : chosen, setup.settings());
}

Periods partOf(const Periods& all, std::size_t first, std::size_t end) {
    std::vector<std::size_t> starts{all[first].first};
    for (std::size_t period = first; period < end; ++period) {
        starts.push_back(all[period].end);
    }
    return Periods(std::move(starts));
}

/// SKUs that have no slot today are left out while work is measured. They keep the slots that they were
/// given.
Stock withNewcomersOf(const Stock& before, Stock after) {
    for (const SkuId sku : before.skus()) {
        if (const SlotId slot = before.homeOf(sku);
            slot != noSlot && after.homeOf(sku) == noSlot && after.fits({sku, slot})) {
            after.put({sku, slot});
        }
    }
    return after;
}

} // namespace

BacktestSpan BacktestSpan::of(const Setup& setup, const Horizon& horizon, std::size_t mostOrders) {
    constexpr int fewestDays = 14;
    constexpr int shortest = 56;
    constexpr int longest = 182;
    constexpr double shareToLearnFrom = 0.4;

    const std::size_t end = setup.orders->size();
    const std::size_t affordable = end - std::min(mostOrders, end);
    if (horizon.days) {
        // Slots that were proposed from the warm-up have seen it.
        const std::size_t earliest =
            std::max({static_cast<std::size_t>(shareToLearnFrom * static_cast<double>(end)), affordable,
                      setup.scenario.slotSource ? 0 : setup.warmup()});
        const OrderDays calendar(setup, 0);
        const int firstDay = std::max(calendar.dayCount() - std::clamp(*horizon.days, shortest, longest),
                                      calendar.dayOf(std::min(earliest, end - 1)) + 1);
        if (const int days = calendar.dayCount() - firstDay; days >= fewestDays) {
            // It begins on a day with orders, and not in a gap between two exports.
            const int firstOpenDay = calendar.dayOf(calendar.firstOrderOf(firstDay));
            const int start = firstOpenDay - firstDay > fewestDays ? firstOpenDay : firstDay;
            return {{calendar.firstOrderOf(start), end}, start, calendar.dayCount() - start};
        }
    }
    return {{std::max(firstHeldBack(setup), affordable), end}};
}

Periods BacktestSpan::periodsIn(const Setup& setup) const {
    if (days == 0) {
        return Periods::even(orders);
    }
    const OrderDays calendar(setup, 0);
    std::vector<std::size_t> starts;
    starts.reserve(days + 1);
    for (int day = firstDay; day <= firstDay + days; ++day) {
        starts.push_back(calendar.firstOrderOf(day));
    }
    return Periods(std::move(starts));
}

BacktestSpan BacktestSpan::part(std::size_t firstPeriod, std::size_t count, const Setup& setup) const {
    return {partOf(periodsIn(setup), firstPeriod, firstPeriod + count).all(),
            firstDay + static_cast<int>(firstPeriod), days > 0 ? static_cast<int>(count) : 0};
}

BacktestRound roundBefore(std::size_t order, const Stock& stock, std::size_t moves, const Setup& setup,
                          Seconds seconds, const std::stop_token& stop) {
    const Settings settings = Settings(setup.settings()).set(setting::seconds, seconds);
    SlottingProblem problem = problemOf(setup, order, stop).with(settings);
    problem.today = stock.homes();
    problem.furtherSlots = stock.furtherSlots();
    if (setup.loggedShares) {
        problem.loggedShares = std::make_shared<const PickShares>(
            pickSharesIn(*setup.scenario.orders, {0, order}, *setup.floor, setup.catalog));
    }
    BacktestRound round{order, bestMoves(problem, {moves}, Effort::Slight)};
    for (const CrewStep& step : crewStepsFor(round.stages, stock, setup)) {
        round.crewTime += step.time;
    }
    return round;
}

Backtest backtest(const MoveSchedule& schedule, const BacktestSpan& span, const Setup& setup,
                  const BacktestOptions& options) {
    const auto& [first, seconds, routing, knownTopUps, stop] = options;
    const WorkModel model = modelFor(schedule, routing, setup);
    const Periods periods = span.periodsIn(setup);
    const std::size_t stride =
        schedule.topUps.areMade() && span.days > 0 ? schedule.topUps.everyDays : periods.size();
    const std::size_t topUps = (periods.size() - 1) / stride;

    Backtest played{{}, first != nullptr ? first->crewTime : 0, {model.labour, {}}, uncountedStockOf(setup)};
    Stock& stock = played.stockAtTheEnd;
    MeasureOptions measuring{stop};
    if (schedule.hasMovesInRoute) {
        measuring.atTheEnd = [&stock](const Stock& left) { stock = withNewcomersOf(stock, left); };
    }
    for (std::size_t period = 0; period < periods.size(); period += stride) {
        const Periods stretch = partOf(periods, period, std::min(period + stride, periods.size()));
        const BacktestRound* round = first;
        if (period > 0) {
            round = &played.topUps.emplace_back(
                !knownTopUps.empty() ? knownTopUps[played.topUps.size()]
                                     : roundBefore(stretch.all().first, stock, schedule.topUps.moves, setup,
                                                   seconds / static_cast<double>(topUps), stop));
        }
        for (const SheetStage& stage :
             round != nullptr ? std::span(round->stages) : std::span<const SheetStage>()) {
            carryOut(stage, stock);
        }
        Measurement picked =
            measure(model, withoutNewcomers(stock, setup), *setup.orders, stretch, measuring);
        picked.work.front().moving += round != nullptr ? round->crewTime : 0;
        std::ranges::copy(picked.work, std::back_inserter(played.measured.work));
    }
    return played;
}

Seconds Backtest::usualTopUp() const {
    Seconds all = 0;
    std::ranges::for_each(topUps, [&all](const BacktestRound& round) { all += round.crewTime; });
    return all / static_cast<double>(std::max<std::size_t>(topUps.size(), 1));
}

} // namespace reslot
