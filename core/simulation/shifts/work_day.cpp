#include "core/simulation/shifts/work_day.h"

#include "core/base/errors.h"
#include "core/base/random.h"
#include "core/base/settings/lists.h"
#include "core/base/words.h"
#include "core/model/run_settings.h"
#include "core/simulation/shifts/shift_settings.h"

#include <algorithm>
#include <numeric>

namespace reslot {
namespace {

constexpr std::size_t mostOrdersInDay = 2'000'000;

/// The median day by picks, or the busiest. Empty if the orders have no dates.
OrderRange datedDay(const Orders& orders, std::size_t first, DayKind kind) {
    if (!hasRealDate(orders.time(first).value_or(0))) {
        return {};
    }
    const auto dayOf = [&](std::size_t order) { return orders.time(order).value_or(0) / secondsPerDay; };
    std::vector<std::pair<std::size_t, OrderRange>> days;
    for (std::size_t order = first; order < orders.size(); ++order) {
        if (order == first || dayOf(order) != dayOf(order - 1)) {
            days.push_back({0, {order, order}});
        }
        days.back().first += orders.lines(order).size();
        ++days.back().second.end;
    }
    if (days.size() > 1 && first > 0 && dayOf(first - 1) == dayOf(first)) {
        days.erase(days.begin()); // Only the end of that day is here.
    }
    std::ranges::stable_sort(days, {}, [](const auto& day) { return day.first; });
    return (kind == DayKind::Peak ? days.back() : days[days.size() / 2]).second;
}

std::vector<Seconds> arrivalsByProfile(std::size_t count, const Settings& settings, DayKind kind) {
    std::vector<double> totals = numbersIn(settings, setting::hourlyProfile);
    std::partial_sum(totals.begin(), totals.end(), totals.begin());
    if (totals.empty() || totals.size() > 24 || totals.back() == 0) {
        throw InputError(
            say("The hourly profile (hourly_profile) needs up to 24 numbers, at least one of them above 0."));
    }
    Random random(settings[setting::seed], RandomStream::Arrivals, indexOf(kind));
    std::vector<Seconds> arrivals(count);
    std::ranges::generate(arrivals, [&] {
        const auto hour = static_cast<double>(random.weighted(totals));
        return (hour + random.fraction()) * oneHour;
    });
    std::ranges::sort(arrivals);
    return arrivals;
}

/// 0 if the user has not said. A peak keeps its proportion to a typical day that they have given.
std::size_t givenCount(const Orders& orders, std::size_t first, const Settings& settings, DayKind kind) {
    const std::size_t typical = settings[setting::ordersPerDay];
    const std::size_t peak = settings[setting::peakOrders];
    if (kind == DayKind::Typical || peak > 0) {
        return kind == DayKind::Typical ? typical : peak;
    }
    const std::size_t ownTypical = datedDay(orders, first, DayKind::Typical).size();
    return ownTypical == 0
               ? 0
               : typical * std::max(datedDay(orders, first, kind).size(), ownTypical) / ownTypical;
}

std::size_t undatedCount(const Settings& settings, std::size_t available, DayKind kind) {
    constexpr std::size_t usualDay = 2000;
    const std::size_t typical =
        settings[setting::ordersPerDay] > 0 ? settings[setting::ordersPerDay] : std::min(available, usualDay);
    return kind == DayKind::Peak ? 2 * typical : typical;
}

} // namespace

OrderRange ownDayOf(const Setup& setup, DayKind kind) {
    return givenCount(*setup.orders, setup.warmup(), setup.settings(), kind) > 0
               ? OrderRange()
               : datedDay(*setup.orders, setup.warmup(), kind);
}

WorkDay workDayOf(const Setup& setup, std::size_t first, DayKind kind) {
    const Orders& orders = *setup.orders;
    const Settings& settings = setup.settings();
    const std::size_t available = orders.size() - first;
    const std::size_t given = givenCount(orders, setup.warmup(), settings, kind);
    const OrderRange own = ownDayOf(setup, kind);
    const bool dated = own.size() > 0;
    const std::size_t count =
        dated ? own.size() : (given > 0 ? given : undatedCount(settings, available, kind));
    if (count > mostOrdersInDay) {
        throw InputError(say("A day of %1 orders is more than the limit of %2.", count, mostOrdersInDay));
    }

    WorkDay day{.orders = {}, .arrivals = {}, .ordersBefore = dated ? own.first : first};
    Orders::Parts parts;
    for (std::size_t number = 0; number < count; ++number) {
        const std::size_t order = dated ? own.first + number : first + number % available;
        parts.append(orders.code(order), orders.lines(order));
        day.arrivals.emplace_back(dated ? static_cast<double>(orders.time(order).value_or(0) % secondsPerDay)
                                        : 0);
    }
    day.orders = Orders(orders.catalog(), std::move(parts));
    if (dated) {
        day.date = orders.time(own.first).value_or(0) / secondsPerDay * secondsPerDay;
    }
    if (settings[setting::arrivals] == Arrivals::HourlyProfile || day.arrivals.back() == 0) {
        day.arrivesByProfile = true;
        day.arrivals = arrivalsByProfile(count, settings, kind);
    }
    return day;
}

} // namespace reslot
