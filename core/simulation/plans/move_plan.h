#pragma once

#include "core/methods/slotting/moves/move_sheet.h"
#include "core/methods/slotting/moves/stages.h"
#include "core/model/run_settings.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/plans/saving_forecast.h"

namespace reslot {

/// What it is worth to stop after some stage.
struct StopValue {
    /// Which of the sheets it is a stop on.
    std::size_t sheet = 0;
    std::size_t stages = 0;
    std::size_t moves = 0;
    std::size_t steps = 0;
    /// The crew's.
    double labourHours = 0;
    /// These are over the orders that report a saving.
    Metres walkingSaved = 0;
    double walkingSavedPercent = 0;
    double hoursSaved = 0;
    TimeSplit timeSaved = {};
    /// How far chance alone could have moved those, in points and in hours.
    double walkingMargin = 0;
    double hoursMargin = 0;
    /// For one order, by other orders. They choose where to stop, so that the choice flatters no figure.
    double hoursToChooseBy = 0;
    /// None if it never pays back.
    std::optional<double> ordersToPayBack = std::nullopt;

    bool isBeyondChance() const { return hoursSaved > hoursMargin; }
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
    std::vector<Stage> stages;
    std::vector<SheetStep> steps;
    /// For no stage, and then after each.
    std::vector<StopValue> stops;
};

/// What each number of moves is worth, and the sheet for it. The best 50 moves need not be among the best
/// 100, so there is a sheet for each of several sizes. It is a value.
struct MovePlan {
    std::shared_ptr<const Setup> setup;
    Plan today;
    /// From the smallest.
    std::vector<MoveSheet> sheets;
    /// By their moves, from none: the stops of each sheet that lie beyond the one before.
    std::vector<StopValue> curve;
    std::size_t earlierOrders = 0;
    /// The last so many report the savings.
    std::size_t laterOrders = 0;
    Horizon horizon = {};
    SavingForecast forecast = {};
    /// Whether the sheet has learnt from the later orders too, and its worth is that of a trial that had not.
    bool isEstimatedByTrial = false;
    /// Whether a time limit left a search far fewer steps than usual.
    bool wasRushed = false;
    /// How many of the first moves are needed to obey the rules.
    std::size_t mustMove = 0;
    /// None if neither the dates nor the settings tell.
    std::optional<double> ordersPerDay;
    /// Of the later orders. Only where sizes are given does it hold more than their walking.
    double hoursToday = 0;

    /// What the curve shows: of the hours of work where sizes are given, and otherwise of the walking.
    double percentSavedAt(const StopValue& point) const {
        return setup->rules.haveSizes() && hoursToday > 0 ? 100 * point.hoursSaved / hoursToday
                                                          : point.walkingSavedPercent;
    }

    std::span<const SheetStep> stepsTo(const StopValue& point) const {
        return std::span(sheets[point.sheet].steps).first(point.steps);
    }
    /// The last point with at most so many moves.
    const StopValue& at(std::size_t moves) const;
    /// The first point with nine tenths of the greatest saving, by the orders that choose. With dates that is
    /// net of the crew's work.
    const StopValue& candidate() const;
    /// That one if its saving can be told from chance, and otherwise only what the rules demand.
    const StopValue& suggested() const;
    OrderRange measuredOn() const { return {setup->orders->size() - laterOrders, setup->orders->size()}; }
    Promise promiseAt(const StopValue& point) const;
    /// With the fading. None if, at the low end, ten horizons would not do.
    std::optional<Range> ordersToPayBackAt(const StopValue& point) const;
    /// In a sentence: what these moves are worth, or why none is advised.
    std::string verdictOn(const StopValue& point) const;
    /// If the horizon is longer than the orders are.
    std::optional<std::string> noteOnShortHistory() const;
    /// The point for `sheet_moves`, or else the suggested one.
    const StopValue& chosenBy(const Settings& settings) const;
    Plan planAt(const StopValue& point) const;
    std::optional<double> daysToPayBack(const StopValue& point) const;
    /// Of picking, every 365 days.
    std::optional<double> hoursSavedPerYear(const StopValue& point) const;
    /// For each step, whether it is the first to a slot that may not be empty.
    std::vector<bool> stepsToUnknownSlots(const StopValue& point) const;
    std::optional<std::string> noteOnUnknownTargets(const StopValue& point) const;
    std::optional<std::string> noteOnTime() const;
    /// The rules of arrangement that are not met after these moves.
    std::vector<std::string> notesOnArrangementAt(const StopValue& point) const;
    /// What the figures rest on, in sentences.
    std::vector<std::string> assumptions() const;
};

} // namespace reslot
