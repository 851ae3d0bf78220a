#include "core/simulation/plans/saving_forecast.h"

#include "core/base/jobs/budget.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/simulation/plans/sheet_settings.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iomanip>
#include <sstream>

namespace reslot {
namespace {

double leftOnAverage(double fade, double firstAge, double lastAge) {
    const double faded = fade * (lastAge - firstAge);
    return faded > 1e-9 ? std::log1p(faded / (1 + fade * firstAge)) / faded : 1;
}

double ageAt(std::size_t order, const PastTrial& trial) {
    return static_cast<double>(order - trial.learntFrom);
}

double leftIn(const PastTrial& trial, double fade) {
    return leftOnAverage(fade, ageAt(trial.measuredOn.first, trial), ageAt(trial.measuredOn.end, trial));
}

/// The fade that takes the saving of the trial's first half to `later` in its second.
double fadeTo(double later, const PastTrial& trial) {
    // A saving that has vanished gives no rate. This one leaves a tenth after half a trial.
    const double fastest = 18 / static_cast<double>(trial.measuredOn.size());
    const double quarter = static_cast<double>(trial.measuredOn.size()) / 4;
    const double first = trial.halves[0].mean;
    const double divisor = later * (ageAt(trial.measuredOn.end, trial) - quarter) -
                           first * (ageAt(trial.measuredOn.first, trial) + quarter);
    return divisor > 0 ? std::clamp((first - later) / divisor, 0.0, fastest) : fastest;
}

/// From the slowest to the fastest of any trial, and what chance leaves open in the longest.
Range fadeIn(std::span<const PastTrial> trials) {
    std::vector<double> fades;
    std::optional<Range> longest;
    for (const PastTrial& trial : trials) {
        const auto& [first, second] = trial.halves;
        if (first.mean <= first.margin) {
            continue;
        }
        fades.push_back(fadeTo(second.mean, trial));
        // About one standard error, since the spread between the trials comes on top.
        const double doubt = std::hypot(first.margin, second.margin) / 2;
        longest = longest.value_or(
            Range{fadeTo(second.mean + doubt, trial), 0, fadeTo(second.mean - doubt, trial)});
    }
    if (!longest) {
        return {};
    }
    std::ranges::sort(fades);
    return {std::min(fades.front(), longest->low),
            (fades[fades.size() / 2] + fades[(fades.size() - 1) / 2]) / 2,
            std::max(fades.back(), longest->high)};
}

} // namespace

std::string calendarDay(Timestamp moment) {
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(moment / secondsPerDay))};
    std::ostringstream text;
    text << std::setfill('0') << static_cast<int>(date.year()) << '-' << std::setw(2)
         << static_cast<unsigned>(date.month()) << '-' << std::setw(2) << static_cast<unsigned>(date.day());
    return text.str();
}

std::string datesOf(OrderRange range, const Orders& orders) {
    const Timestamp first = orders.time(range.first).value_or(0);
    if (!hasRealDate(first)) {
        return say("from order %1 to %2", range.first + 1, range.end);
    }
    const Timestamp last = orders.time(range.end - 1).value_or(first);
    return daysSpanned(first, last) == 1 ? say("on %1", calendarDay(first))
                                         : say("from %1 to %2", calendarDay(first), calendarDay(last));
}

Estimate shareSaved(const Measurement& before, Measurement after) {
    std::ranges::for_each(after.work, [](Work& work) { work.moving = 0; });
    const Saving saved = savingBetween(before, after);
    const Seconds whole = timeThatSlotsChange(saved.timeBefore);
    return whole > 0 ? Estimate{saved.time.total() / whole, saved.timeMargin / whole} : Estimate();
}

PastTrial trialOf(const PlanOnTrial& plan, const Setup& setup, const std::stop_token& stop) {
    // Only the ratios of these figures are used.
    const WorkModel model = comparingModelOf(setup).forSearching();
    const Periods periods = Periods::even(plan.measuredOn, plan.sample, 2 * blocksForChance);
    const Measurement before = measure(model, uncountedStockOf(setup), *setup.orders, periods, {stop});
    const Measurement after =
        measure(model, withoutNewcomers(plan.stock, setup), *setup.orders, periods, {stop});
    const std::size_t half = periods.size() / 2;
    const std::size_t rest = periods.size() - half;
    return {plan.learntFrom,
            plan.measuredOn,
            shareSaved(before, after),
            {shareSaved(before.part(0, half), after.part(0, half)),
             shareSaved(before.part(half, rest), after.part(half, rest))}};
}

NetSaving netSavingOf(const ScoredPlan& plan, const PlanComparison& comparison, const std::stop_token& stop) {
    const Setup& setup = comparison.setup();
    const OrderRange later = comparison.orders().later;
    const Stock planned = stockAfter(plan.made, setup);
    const SavingForecast forecast(trialOf({planned, later.first, later, comparison.sample()}, setup, stop),
                                  {});
    const double crewHours = crewTimeBetween(uncountedStockOf(setup), planned, setup) / oneHour;
    const Horizon horizon = Horizon::of(setup);
    const Range hours = forecast.hoursOver(horizon.orders, plan.saved.later, later.size());
    return {horizon.hoursFrom(hours.timesUncertain(horizon.drift)).less(crewHours), crewHours};
}

SavingForecast::SavingForecast(const PastTrial& main, std::span<const PastTrial> others)
    : trials_(others.begin(), others.end()) {
    trials_.push_back(main);
    std::ranges::sort(trials_, {}, &PastTrial::learntFrom);
    const PastTrial& latest = trials_.back();
    const bool hasALaterOne = latest.learntFrom > main.learntFrom;
    // The latest is too short to show a fade.
    fade_ = fadeIn(std::span(trials_).first(trials_.size() - (hasALaterOne ? 1 : 0)));
    leftWhenMeasured_ = leftIn(main, fade_.likely);
    ordersMeasured_ = static_cast<double>(main.measuredOn.size());
    if (hasALaterOne && main.whole.mean > main.whole.margin) {
        for (const PastTrial& trial : trials_) {
            for (const Estimate& half : trial.halves) {
                mostSeen_ = std::max(mostSeen_.value_or(1), half.range().high / main.whole.mean);
            }
        }
        latest_ =
            latest.whole.range().times(leftWhenMeasured_ / main.whole.mean / leftIn(latest, fade_.likely));
    }
}

Range SavingForecast::over(double orders, const Estimate& measured) const {
    // The orders to come have a chance of their own.
    const double margin = measured.margin * std::sqrt(1 + ordersMeasured_ / std::max(orders, 1.0));
    Range fresh = Estimate{measured.mean, margin}.range().times(1 / leftWhenMeasured_);
    if (latest_ && fresh.likely > 0) {
        const Range other = latest_->times(fresh.likely);
        fresh = {std::min(fresh.low, other.low), (fresh.likely + other.likely) / 2,
                 std::max(fresh.high, other.high)};
    }
    const auto left = [orders](double fade) { return leftOnAverage(fade, 0, orders); };
    if (fresh.likely <= 0) {
        return fresh; // A loss is not taken to fade.
    }
    Range ahead = fresh.timesUncertain({left(fade_.high), left(fade_.likely), left(fade_.low)});
    // A fast fade in the past, worked back to a new plan, would promise more than any plan has ever saved.
    if (mostSeen_) {
        ahead.high = std::min(ahead.high,
                              std::max({*mostSeen_ * measured.mean, measured.mean + margin, ahead.likely}));
    }
    return ahead;
}

SavingForecast forecastFor(const PlanOnTrial& main, Seconds seconds, const Setup& setup,
                           const std::stop_token& stop) {
    const std::size_t learntFrom = main.learntFrom;
    constexpr std::size_t fewestOrdersInATrial = 20;
    const std::size_t end = setup.orders->size();
    // With the usual share held back, these are 85, 55 and 40 % of the orders.
    std::vector<std::size_t> cuts{(learntFrom + end) / 2, learntFrom * 11 / 14, learntFrom * 4 / 7};
    std::erase_if(cuts, [&](std::size_t cut) {
        return std::min(cut, end - cut) < fewestOrdersInATrial ||
               (!setup.todaysSlots && cut < setup.warmup());
    });
    const std::size_t moves = movesBetween(uncountedStockOf(setup), main.stock).size();
    // The searches take two turns on two threads and three on one, and one more is kept for measuring.
    const double turns = threadCount(setup.settings()) > 1 ? 3 : 4;
    const Settings settings = Settings(setup.settings()).set(setting::seconds, seconds / turns);
    std::vector<PastTrial> trials(cuts.size() + 1);
    forEachInParallel(trials.size(), threadCount(settings), [&](std::size_t task) {
        if (task == cuts.size()) {
            trials[task] = trialOf(main, setup, stop);
            return;
        }
        const SlottingProblem problem = problemOf(setup, cuts[task], stop).with(settings);
        Stock plan = problem.todaysStock();
        // Of the earlier ones only the fade counts, and not how much they save.
        for (const SheetStage& stage :
             bestMoves(problem, {moves}, cuts[task] > learntFrom ? Effort::OfOneBudget : Effort::Slight)) {
            carryOut(stage, plan);
        }
        trials[task] = trialOf({plan, cuts[task], {cuts[task], end}, main.sample}, setup, stop);
    });
    return {trials.back(), std::span(trials).first(cuts.size())};
}

} // namespace reslot
