#pragma once

#include "core/evaluation/measure.h"
#include "core/evaluation/saving.h"
#include "core/methods/slotting/moves/sheet_stages.h"
#include "core/scenario/issued_sheet.h"
#include "core/simulation/plans/horizon.h"

namespace reslot {

/// When and by whom stock is moved.
struct MoveSchedule {
    std::size_t firstMoves = 0;
    TopUps topUps = {};
    bool hasMovesInRoute = false;

    /// Whether the slots keep up with the demand.
    bool goesOn() const { return topUps.areMade() || hasMovesInRoute; }
    bool operator==(const MoveSchedule&) const = default;
};

/// The latest part of the history, through which a backtest plays.
struct BacktestSpan {
    OrderRange orders;
    /// As OrderDays counts them from the first order. 0 days if the orders have no dates, or too few for
    /// top-ups.
    int firstDay = 0;
    int days = 0;

    /// As long as the horizon, but from eight weeks to half a year, and with enough orders before it to learn
    /// from. `mostOrders` may shorten it.
    static BacktestSpan of(const Setup& setup, const Horizon& horizon, std::size_t mostOrders);
    /// A day each, or else even.
    Periods periodsIn(const Setup& setup) const;
    /// So many of its periods.
    BacktestSpan part(std::size_t firstPeriod, std::size_t count, const Setup& setup) const;
    /// Whether it is long enough to try top-ups at this interval.
    bool canTry(int everyDays) const { return days >= 2 * everyDays; }
    bool operator==(const BacktestSpan& other) const {
        return orders.first == other.orders.first && orders.end == other.orders.end && days == other.days;
    }
};

/// A move sheet of the past.
struct BacktestRound {
    std::size_t beforeOrder = 0;
    std::vector<SheetStage> stages;
    Seconds crewTime = 0;
};

/// What a schedule would have done, had it begun with today's slots at the start of the span.
struct Backtest {
    std::vector<BacktestRound> topUps;
    /// What the first moves took.
    Seconds firstMoving = 0;
    /// With all the work of moving, in the period in which it was done.
    Measurement measured;
    Stock stockAtTheEnd;

    /// What a top-up took on average.
    Seconds usualTopUp() const;
};

/// The sheet that would have been made before that order, from the orders before it alone.
BacktestRound roundBefore(std::size_t order, const Stock& stock, std::size_t moves, const Setup& setup,
                          Seconds seconds, const std::stop_token& stop);

struct BacktestOptions {
    /// The round for the first moves, which many schedules share. Null if there are none.
    const BacktestRound* first = nullptr;
    /// For the searches of all the top-ups. 0 for no limit.
    Seconds seconds = 0;
    /// For the picking, where that is not the rule that the sheets are made for.
    std::optional<Routing> routing = std::nullopt;
    /// The top-ups, if they are known already.
    std::span<const BacktestRound> topUps = {};
    std::stop_token stop = {};
};

/// Plays the schedule under the setup's way of working. No decision sees the order that it precedes, or any
/// later one.
Backtest backtest(const MoveSchedule& schedule, const BacktestSpan& span, const Setup& setup,
                  const BacktestOptions& options);

} // namespace reslot
