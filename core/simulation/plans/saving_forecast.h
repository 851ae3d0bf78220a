#pragma once

#include "core/base/range.h"
#include "core/evaluation/periods.h"
#include "core/simulation/plans/horizon.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {

/// "2018-12-11".
std::string calendarDay(Timestamp moment);
/// "from 2018-12-11 to 2018-12-16", or the orders' numbers where they have no dates.
std::string datesOf(OrderRange range, const Orders& orders);

inline Seconds timeThatSlotsChange(const TimeByTask& time) {
    return time.walking + time.refilling + time.reservePicks;
}
/// Of that time, and before the work of moving.
Estimate shareSaved(const Measurement& before, Measurement after);

/// Moves that were chosen on the orders before some point, and what they saved after it.
struct PastTrial {
    std::size_t learntFrom = 0;
    OrderRange measuredOn;
    /// As shares of the time that slots can change: on all those orders, and on their first and second half.
    Estimate whole = {};
    std::array<Estimate, 2> halves = {};
};

/// A plan that was made from the orders before `learntFrom`, and the later ones to measure it on.
struct PlanOnTrial {
    Stock stock;
    std::size_t learntFrom = 0;
    OrderRange measuredOn;
    OrderSample sample = {};
};

PastTrial trialOf(const PlanOnTrial& plan, const Setup& setup, const std::stop_token& stop);

/// Turns a saving that was measured on past orders into one to expect.
///
/// A plan saves 1 / (1 + fade x age) of what it did when it was new, with its age counted in orders. Its SKUs
/// fall out of demand at many rates, so it fades fast at first and then slowly.
class SavingForecast {
public:
    /// Nothing is known to fade.
    SavingForecast() = default;
    /// `main` is the trial that savings are measured by. The others have as many moves, from other dates.
    SavingForecast(const PastTrial& main, std::span<const PastTrial> others);

    /// The average over the next so many orders, in the unit of what the main trial measured.
    Range over(double orders, const Estimate& measured) const;
    /// The hours over so many orders, from what the main trial saved on its own.
    Range hoursOver(double orders, const Saving& saved, std::size_t ordersMeasured) const {
        return over(orders, saved.hours()).times(orders / static_cast<double>(ordersMeasured));
    }
    /// From the earliest.
    const std::vector<PastTrial>& trials() const { return trials_; }

private:
    std::vector<PastTrial> trials_;
    Range fade_;
    /// What is left of a new plan's saving on the orders of the main trial.
    double leftWhenMeasured_ = 1;
    double ordersMeasured_ = 0;
    /// A new plan's saving by the latest trial, as a multiple of that by the main one.
    std::optional<Range> latest_;
    /// The most that any half of a trial has saved, in the same way.
    std::optional<double> mostSeen_;
};

/// Chooses as many moves at three further dates, within so many seconds unless that is 0.
SavingForecast forecastFor(const PlanOnTrial& main, Seconds seconds, const Setup& setup,
                           const std::stop_token& stop);

/// What a plan saves over the horizon, less the crew's work to carry it out. A move sheet for it promises the
/// same.
struct NetSaving {
    Range hours;
    double crewHours = 0;
};

NetSaving netSavingOf(const ScoredPlan& plan, const PlanComparison& comparison,
                      const std::stop_token& stop = {});

} // namespace reslot
