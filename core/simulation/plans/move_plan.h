#pragma once

#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/moves/move_sheet.h"
#include "core/methods/slotting/moves/stages.h"
#include "core/model/run_settings.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/simulation/plans/crew_day.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/plans/saving_forecast.h"
#include "core/simulation/plans/zone_shift.h"

namespace reslot {

/// What it is worth to stop after some stage.
struct StopValue {
    /// Which of the sheets it is a stop on.
    std::size_t sheet = 0;
    std::size_t stages = 0;
    std::size_t moves = 0;
    std::size_t steps = 0;
    double crewHours = 0;
    /// On the orders that report a saving, and before the crew's work.
    Saving saved = {};
    /// For one order, by other orders. They choose where to stop, so that the choice flatters no figure.
    double hoursToChooseBy = 0;
};

/// What moves are expected to save over the horizon.
struct Promise {
    Range walkingPercent;
    Range hours;
    /// Less the crew's work.
    Range netHours;
    /// What a chart of the plan shows.
    Range percent;
};

/// Moves from today's slots, in stages after each of which the crew may stop.
struct MoveSheet {
    std::vector<SheetStage> stages;
    /// Stage by stage. A CrewSheet has them in the order that the crew takes them.
    std::vector<CrewStep> steps;
    /// For no stage, and then after each.
    std::vector<StopValue> stops;
};

/// What each number of moves is worth, and the sheet for it. The best 50 moves need not be among the best
/// 100, so there is a sheet for each of several sizes. It is a value.
struct MovePlan {
    std::shared_ptr<const Setup> setup;
    Stock today;
    /// From the smallest.
    std::vector<MoveSheet> sheets;
    /// By their moves, from none: the stops of each sheet that lie beyond the one before.
    std::vector<StopValue> curve;
    /// The trial has learnt from the first so many orders.
    std::size_t earlierOrders = 0;
    /// The orders that report the savings.
    OrderRange measuredOn = {};
    /// Under a time limit, how many orders are measured at a time.
    OrderSample sample = {};
    /// Before the first search could begin.
    Seconds timeToPrepare = 0;
    /// The trial's moves, from its smallest budget. Empty if the sheet leads to a given plan, which is
    /// measured itself.
    std::vector<std::shared_ptr<const MoveBudget>> trial = {};
    Horizon horizon = {};
    SavingForecast forecast = {};
    /// With the moves of candidate(), where the crew can hold each other up.
    std::optional<CrewDay> crewDay = std::nullopt;
    /// Where more moves would walk less but finish later: the most that do not.
    std::size_t mostMovesInTime = std::numeric_limits<std::size_t>::max();
    /// Where further moves will follow, a backtest of them all may have chosen fewer than candidate().
    std::optional<std::size_t> movesByBacktest = std::nullopt;
    /// What the crew has time for.
    double mostCrewHours = std::numeric_limits<double>::infinity();
    /// The orders of the trials, where a forecast has changed them. Otherwise null.
    std::shared_ptr<const Orders> forecastOrders = {};
    /// How long the search took.
    Seconds searchTook = 0;
    /// Whether a time limit left a search far fewer steps than usual.
    bool wasRushed = false;
    /// How many of the first moves are needed to obey the rules.
    std::size_t mustMove = 0;
    /// None if neither the dates nor the settings tell.
    std::optional<double> ordersPerDay;
    SheetKind kind = SheetKind::Moves;
    /// What making it has assumed, beyond the usual.
    std::vector<std::string> notes = {};

    Periods periodsMeasured() const { return Periods::even(measuredOn, sample); }

    /// What the curve shows: of the hours of work where sizes are given, and otherwise of the walking.
    double percentSavedAt(const StopValue& point) const { return percentOf(point.saved).mean; }

    Estimate percentOf(const Saving& saved) const {
        return setup->rules.haveSizes() ? saved.hoursPercent() : saved.walkingPercent();
    }
    std::span<const CrewStep> stepsTo(const StopValue& point) const {
        return std::span(sheets[point.sheet].steps).first(point.steps);
    }
    bool mayBeAdvised(const StopValue& point) const {
        return point.moves <= mostMovesInTime && point.crewHours <= mostCrewHours;
    }
    /// The last point with at most so many moves.
    const StopValue& at(std::size_t moves) const;
    /// The first point with nine tenths of the greatest saving, by the orders that choose. With dates that is
    /// net of the crew's work. Further moves are added if they repay their work five times over.
    const StopValue& candidate() const;
    /// The backtest's choice. Without one it is the candidate, if its saving can be told from chance and
    /// orders are done no later, and otherwise only what the rules demand.
    const StopValue& suggested() const;
    /// The first so many moves of the smallest of the trial's budgets that has them.
    Stock trialStockWith(std::size_t moves) const;
    /// On exactly so many orders to come, before the crew's work. In narrow aisles it takes in the change of
    /// waiting.
    Range hoursSavedOver(double orders, const StopValue& point) const;
    Promise promiseAt(const StopValue& point) const;
    /// With the fading. None if, at the low end, ten horizons would not do.
    std::optional<Range> ordersToPayBackAt(const StopValue& point) const;
    /// "12 SKUs", or "12 SKUs in 14 moves" where some have several slots.
    std::string whatMovesAt(const StopValue& point) const;
    /// In a sentence: what these moves are worth, or why none is advised.
    std::string verdictOn(const StopValue& point) const;
    /// If the horizon is longer than the orders are.
    std::optional<std::string> noteOnShortHistory() const;
    /// The point for `sheet_moves`, or else the suggested one.
    const StopValue& chosenBy(const Settings& settings) const;
    Stock stockAt(const StopValue& point) const;
    /// These two are without the fading. None if it never pays back.
    std::optional<double> ordersToPayBack(const StopValue& point) const;
    std::optional<double> daysToPayBack(const StopValue& point) const;
    /// Of picking, every 365 days.
    std::optional<double> hoursSavedPerYear(const StopValue& point) const;
    /// The SKUs that have no pick slot today and get one, with that slot.
    std::vector<SkuSlot> firstSlotsAt(const StopValue& point) const;
    /// Whether the step's target is only empty as far as the files tell.
    bool mayFindTargetFull(const CrewStep& step) const;
    /// It is made as if the open moves of the sheet before never will be.
    std::optional<std::string> noteOnReplacedMoves() const;
    /// If the reserve has addresses, and some steps have none all the same.
    std::optional<std::string> noteOnMissingAddresses(const StopValue& point) const;
    std::optional<std::string> noteOnUnknownTargets(const StopValue& point) const;
    std::optional<std::string> noteOnTime() const;
    ZoneShift zoneShiftAt(const StopValue& point) const {
        return ZoneShift::between(today, stockAt(point), *setup);
    }
    /// How these moves shift work between the zones, and the rules of arrangement that are not met after
    /// them.
    std::vector<std::string> notesOnArrangementAt(const StopValue& point) const;
    /// What the figures rest on, in sentences.
    std::vector<std::string> assumptions() const;
    /// The same without the guesses.
    std::vector<std::string> assumptionsOfTheMoves() const;
};

} // namespace reslot
