#include "core/simulation/plans/last_year.h"

#include "core/base/range.h"
#include "core/base/words.h"
#include "core/evaluation/planned_stock.h"
#include "core/evaluation/saving.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/model/demand/reshaped_orders.h"
#include "core/model/run_settings.h"
#include "core/simulation/plans/order_days.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/plans/sheet_settings.h"

namespace reslot {

namespace {

/// The orders before a day, mixed with those of so many days from a year before it. None unless most of these
/// had any.
std::optional<Orders> mixedBefore(int day, int days, const OrderDays& calendar, const Setup& setup) {
    constexpr int year = 364;
    constexpr int week = 7;
    const auto hasOrders = [&](int from) {
        return from >= 0 && calendar.ordersOf(from, from + std::max(days / 4, week)).size() > 0;
    };
    if (!hasOrders(day - year) || !hasOrders(day - year + days * 3 / 4)) {
        return std::nullopt;
    }
    const OrderRange season = calendar.ordersOf(day - year, day - year + days);
    const IdVector<SkuId, int> picks =
        countPicks(*setup.orders, season.first, season.end, setup.catalog.size());
    IdVector<SkuId, DemandChange> changes;
    for (const int count : picks) {
        changes.append({0.5, 0.5 * count / static_cast<double>(std::max<std::size_t>(season.size(), 1))});
    }
    return reshaped(*setup.orders, calendar.firstOrderOf(day), setup.catalog, changes,
                    {setup.settings()[setting::seed], RandomStream::Forecast});
}

/// What moves that are made from the mixed orders save, beyond those that are made from the orders as they
/// were.
Saving backtestOf(const Orders& mixed, const Setup& setup, const std::stop_token& stop) {
    constexpr std::size_t skusPerMove = 5;
    constexpr double shareOfTime = 0.03;
    const Settings settings =
        Settings(setup.settings()).set(setting::seconds, setup.settings()[setting::seconds] * shareOfTime);
    const auto workAfterMovesFrom = [&](const Orders& orders) {
        const SlottingProblem problem = problemOf(setup, orders, mixed.size(), stop).with(settings);
        Stock stock = problem.todaysStock();
        for (const SheetStage& stage :
             bestMoves(problem, {problem.skuCount / skusPerMove + 2}, Effort::Slight)) {
            carryOut(stage, stock);
        }
        return measure(comparingModelOf(setup).forSearching(), withoutNewcomers(stock, setup), *setup.orders,
                       Periods::even({mixed.size(), setup.orders->size()}), {stop});
    };
    return savingBetween(workAfterMovesFrom(*setup.orders), workAfterMovesFrom(mixed));
}

} // namespace

std::optional<Orders> withLastYearsSeason(const Setup& setup, std::vector<std::string>& notes,
                                          const std::stop_token& stop) {
    constexpr int longestSeason = 182;
    constexpr int shortestYear = 364;
    const OrderDays calendar(setup, 0);
    if (!calendar.firstDate() || calendar.dayCount() < shortestYear ||
        setup.settings()[setting::lastYear] == Wanted::No) {
        return std::nullopt;
    }
    const int days = std::min(setup.settings()[setting::promiseDays], longestSeason);
    std::optional<Orders> mixed = mixedBefore(calendar.dayCount(), days, calendar, setup);
    if (!mixed) {
        return std::nullopt;
    }
    if (setup.settings()[setting::lastYear] == Wanted::Yes) {
        notes.push_back(say("The moves also go by the same season of last year, as you have set."));
        return mixed;
    }
    const std::optional<Orders> earlier = mixedBefore(calendar.dayCount() - days, days, calendar, setup);
    if (!earlier || earlier->size() == setup.orders->size()) {
        notes.push_back(say("The moves do not go by the same season of last year, since no backtest can show "
                            "that it helps. That takes "
                            "last year's orders from %1 before the season too.",
                            counted(days, "day")));
        return std::nullopt;
    }
    const Saving added = backtestOf(*earlier, setup, stop);
    if (!added.isBeyondChance()) {
        notes.push_back(say("The moves do not go by the same season of last year. Over the last %1 that "
                            "would not have helped.",
                            counted(days, "day")));
        return std::nullopt;
    }
    notes.push_back(say("The moves also go by the same season of last year. Over the last %1 that would have "
                        "saved %2 h more, "
                        "which is not counted in the promise.",
                        counted(days, "day"), roughly(added.hours().mean)));
    return mixed;
}

} // namespace reslot
