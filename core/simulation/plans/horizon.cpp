#include "core/simulation/plans/horizon.h"

#include "core/base/words.h"
#include "core/model/run_settings.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/order_days.h"
#include "core/simulation/plans/sheet_settings.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reslot {

namespace {

constexpr int daysInAWeek = 7;
/// Whole weeks, so that the days of the week agree.
constexpr int daysInAYear = 52 * daysInAWeek;
/// In standard deviations, for either end of a range.
constexpr double widthOfRange = 2;

/// Forecasts that are made from the days before some date.
class DailyOrders {
public:
    explicit DailyOrders(std::span<const double> ordersByDay) : totals_(ordersByDay.size() + 1) {
        std::partial_sum(ordersByDay.begin(), ordersByDay.end(), totals_.begin() + 1);
    }

    int dayCount() const { return static_cast<int>(totals_.size()) - 1; }
    double between(int first, int end) const { return totals_[end] - totals_[first]; }

    /// The latest four weeks show where the volume stands now, and as many days as lie ahead show how much of
    /// that will last.
    double asLately(int today, int days) const {
        return (ordersADay(today, 4 * daysInAWeek) + ordersADay(today, std::max(days, 4 * daysInAWeek))) / 2 *
               days;
    }

    /// In about so many days before.
    double ordersADay(int today, int days) const {
        int seen = std::min(days, today);
        seen -= seen > daysInAWeek ? seen % daysInAWeek : 0;
        // An export of another year leaves a gap, in which the warehouse was not closed.
        int open = 0;
        for (int end = today; end > today - seen; end -= daysInAWeek) {
            const int first = std::max(end - daysInAWeek, today - seen);
            open += isInAGap(first, end) ? 0 : end - first;
        }
        return open > 0 ? between(today - seen, today) / open : 0;
    }

    /// They go as they did a year ago, but for the growth since. 0 if the orders do not tell.
    double asAYearAgo(int today, int days) const {
        const int then = today - daysInAYear;
        if (then < 0 || days > daysInAYear || isInAGap(then, then + daysInAWeek) ||
            isInAGap(std::max(then + days - daysInAWeek, then), then + days)) {
            return 0;
        }
        const int compared = std::min(then, 13 * daysInAWeek);
        const bool showsGrowth =
            compared >= 4 * daysInAWeek && !isInAGap(then - compared, then - compared + daysInAWeek);
        return between(then, then + days) *
               (showsGrowth ? between(today - compared, today) / between(then - compared, then) : 1);
    }

    using Rule = double (DailyOrders::*)(int, int) const;

    /// For a date in each week of the last year: the logarithm of what came, over what the rule expected.
    std::vector<double> errorsOf(Rule rule, int days) const {
        std::vector<double> errors;
        const int last = dayCount() - days;
        for (int today = last; today >= std::max(days, last - daysInAYear); today -= daysInAWeek) {
            const double expected = (this->*rule)(today, days);
            if (expected > 0 && !isInAGap(today, today + 1) && !isInAGap(today + days - 1, today + days)) {
                errors.push_back(std::log(std::max(between(today, today + days), 1.0) / expected));
            }
        }
        return errors;
    }

private:
    /// Whether those days are part of four weeks or more without an order.
    bool isInAGap(int first, int end) const {
        const auto [from, to] = std::equal_range(totals_.begin(), totals_.end(), totals_[first]);
        return between(first, end) == 0 && to - from > 4L * daysInAWeek;
    }

    std::vector<double> totals_;
};

/// By their median, so that one odd stretch, such as a shop's first months, does not decide it.
double deviationOf(std::vector<double> errors) {
    constexpr double deviationsPerMedian = 1.48;
    if (errors.empty()) {
        return 0;
    }
    std::ranges::for_each(errors, [](double& error) { error = std::abs(error); });
    std::ranges::sort(errors);
    return deviationsPerMedian * errors[errors.size() / 2];
}

std::vector<double> ordersByDayIn(const Setup& setup) {
    // Older ones are never looked at.
    constexpr int mostDays = 4 * daysInAYear;
    const OrderDays days(setup, 0);
    std::vector<double> counts;
    for (int day = std::max(days.dayCount() - mostDays, 0); day < days.dayCount(); ++day) {
        counts.push_back(static_cast<double>(days.ordersOf(day, day + 1).size()));
    }
    return counts;
}

} // namespace

Range ordersAhead(std::span<const double> ordersByDay, int days) {
    // Before its history is seen, a warehouse's volume is taken to be a tenth off. That counts as two
    // observations.
    constexpr double usualDeviation = 0.1;
    constexpr double weightOfUsual = 2;
    constexpr std::size_t datesToJudgeBy = 13;

    const DailyOrders history(ordersByDay);
    const int today = history.dayCount();
    // A short history can only try a shorter forecast, and counts for less.
    const int tried = std::min(days, today / 3 / daysInAWeek * daysInAWeek);
    std::vector<double> errors =
        tried > 0 ? history.errorsOf(&DailyOrders::asLately, tried) : std::vector<double>();
    double one = history.asLately(today, days);
    double other = one;
    if (const double seasonal = history.asAYearAgo(today, days); seasonal > 0) {
        std::vector<double> seasonalErrors = history.errorsOf(&DailyOrders::asAYearAgo, tried);
        if (seasonalErrors.size() < datesToJudgeBy) {
            other = seasonal;
        } else if (deviationOf(seasonalErrors) < deviationOf(errors)) {
            one = other = seasonal;
            errors = std::move(seasonalErrors);
        }
    }
    const double observations =
        static_cast<double>(errors.size()) * daysInAWeek / std::max(days, daysInAWeek);
    const double likely = std::sqrt(one * other);
    const double variance =
        (observations * std::pow(deviationOf(errors), 2) + weightOfUsual * std::pow(usualDeviation, 2)) /
        (observations + weightOfUsual);
    return Range{std::min(one, other), likely, std::max(one, other)}.timesUncertain(
        withinAFactorOf(std::exp(widthOfRange * std::sqrt(variance + 1 / likely))));
}

Horizon Horizon::of(const Setup& setup) {
    return of(setup, setup.ordersPerDay() ? setup.settings()[setting::promiseDays] : 0);
}

Horizon Horizon::of(const Setup& setup, int days) {
    // Even a known number of orders leaves their size open.
    constexpr double doubtOfAKnownVolume = 1.1;
    constexpr double doubtOfDrift = 1.25;

    if (!setup.ordersPerDay()) {
        return {std::nullopt, static_cast<double>(setup.orders->size())};
    }
    const double growth = 1 + setup.settings().share(setting::growth);
    Range orders = withinAFactorOf(doubtOfAKnownVolume).times(growth);
    if (const int perDay = setup.settings()[setting::ordersPerDay]; perDay > 0) {
        orders = orders.times(static_cast<double>(perDay) * days);
    } else if (sourceOfAnswer(Assumption::Volume, setup.scenario) != AnswerSource::Guess) {
        const DailyOrders history(ordersByDayIn(setup));
        orders = orders.times(history.asLately(history.dayCount(), days));
    } else {
        orders = ordersAhead(ordersByDayIn(setup), days);
    }
    return {days, orders.likely, orders.times(1 / orders.likely), withinAFactorOf(doubtOfDrift)};
}

std::string Horizon::volumeInWords() const {
    return days ? say("Reslot expects %1 in %2.", likeliestAndRange(volume.times(orders), say("orders")),
                      inWords())
                : say("The orders have no dates, so savings are given for as many orders again. Give the "
                      "orders a day to see them in days.");
}

std::string Horizon::inWords() const {
    return say("the next %1", days ? counted(*days, "day") : counted(std::llround(orders), "order"));
}

} // namespace reslot
