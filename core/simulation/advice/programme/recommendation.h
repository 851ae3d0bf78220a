#pragma once

#include "core/simulation/advice/programme/actions.h"
#include "core/simulation/advice/programme/projection.h"
#include "core/simulation/plans/move_plan.h"

namespace reslot {

/// One action, in or out of a programme.
struct ProgrammePart {
    Action action{};
    /// "Move 380 SKUs now", and for under a bar "Move 380 SKUs".
    std::string title;
    std::string shortTitle;
    /// What it takes if it is on, and otherwise why it is not.
    std::string detail = {};
    bool isOn = false;
    /// False where there is nothing to change, or it would break a hard rule, or it cannot be judged.
    bool isPossible = true;
    /// Whether it changes a way of working that is only guessed to be today's.
    bool restsOnAGuess = false;
    /// The likeliest figures: on top of the parts before it if it is on, and otherwise on top of the whole
    /// programme.
    double hoursSaved = 0;
    double movingHours = 0;
};

/// What a programme would have saved, had it begun earlier.
struct PastSaving {
    BacktestSpan span;
    /// With the work of moving taken off.
    Saving saved = {};
    /// The net hours so far, after each period.
    std::vector<double> soFar = {};
    /// The same without the top-ups and the moves in route. Empty unless there are those and first moves.
    std::vector<double> soFarWithFirstMovesOnly = {};
    std::shared_ptr<const Backtest> played = {};
};

/// The actions that together save the most, or those that the user has chosen. It is a value.
struct Recommendation {
    std::shared_ptr<const Setup> today;
    Horizon horizon;
    WayOfWorking way = {};
    MoveSchedule schedule = {};
    /// The sheet for that way of working. Null if no part needs one.
    std::shared_ptr<const MovePlan> plan = {};
    /// All that apply to this warehouse.
    std::vector<ProgrammePart> parts = {};

    /// Over the horizon, if nothing is changed.
    TimeByTask todaysWork = {};
    Worth worth = {};
    double hoursOfATopUp = 0;

    /// Over 365 days. None if the orders have no dates.
    std::optional<Range> netHoursAYear = std::nullopt;
    double todaysHoursAYear = 0;
    /// None while the recommendation is still growing, and if it has no part.
    std::optional<PastSaving> backtest = std::nullopt;
    /// Of the first moves and the best top-ups, whether those are in the programme or not. Null if there are
    /// none.
    std::shared_ptr<const Backtest> toppedUp = {};
    /// Whether the crew's day shows that orders would be done later. Only the user can have chosen that.
    bool finishesLater = false;
    /// If there was only time for a sample of the orders.
    std::optional<std::string> noteOnSample = std::nullopt;

    double todaysHours() const { return todaysWork.total() / oneHour; }
    /// For any number of orders that may come.
    Range netHours() const { return horizon.hoursFrom(worth.hours).less(worth.movingHours); }
    std::vector<ProgrammePart> partsThatAreOn() const;
    const ProgrammePart* find(Action action) const;
    /// The first moves. There must be a plan.
    const StopValue& point() const { return plan->at(schedule.firstMoves); }
    PromisedProgramme promise() const;

    /// "340 h (180 to 560)".
    std::string netHoursInWords() const;
    /// The answer, in a sentence that has that figure.
    std::string headline() const;
    /// Of a part that would save more if a guess is right; none if there is none.
    std::optional<std::string> hint() const;
    /// "Had you started on 2011-04-01, ...". Empty without a backtest.
    std::string backtestInWords() const;
    /// What the figures rest on, in sentences.
    std::vector<std::string> assumptions() const;
};

/// The scenario with that part on the right floor, and all else alike on both. Slots are only played on
/// orders that they were not made from. The part must be possible.
Scenario scenarioToWatch(Action action, const Recommendation& advice, const Scenario& scenario);

/// One line of the calendar of moves.
struct MovingDay {
    /// After the last order.
    int day = 0;
    /// ISO. Empty if the orders have no dates.
    std::string date;
    bool isTopUp = false;
    std::size_t moves = 0;
    double crewHours = 0;
};

/// The first sheet, and each top-up within the horizon.
std::vector<MovingDay> calendarOf(const Recommendation& advice);

} // namespace reslot
