#include "core/simulation/shifts/work_day.h"

#include "core/base/errors.h"
#include "core/base/random.h"
#include "core/base/settings/lists.h"
#include "core/base/words.h"
#include "core/model/run_settings.h"
#include "core/simulation/shifts/cut_offs.h"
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

struct Arrival {
    Seconds time = 0;
    std::size_t order = 0;
};

/// A real day with so many orders. Small and large orders are repeated or left out alike, so the work grows
/// with the count. A repeat arrives between its order and the next.
std::vector<Arrival> resized(OrderRange day, std::size_t count, const Orders& orders,
                             const Settings& settings) {
    const auto timeOf = [&](std::size_t order) -> Seconds {
        return static_cast<double>(orders.time(std::min(order, day.end - 1)).value_or(0) % secondsPerDay);
    };
    std::vector<std::size_t> bySize(day.size());
    std::iota(bySize.begin(), bySize.end(), day.first);
    Random random(settings[setting::seed], RandomStream::Arrivals, bothDays.size());
    random.shuffle(bySize);
    std::ranges::stable_sort(bySize, {}, [&](std::size_t order) { return orders.lines(order).size(); });
    std::vector<Arrival> arrivals;
    for (std::size_t rank = 0; rank < bySize.size(); ++rank) {
        const std::size_t order = bySize[rank];
        const std::size_t soFar = ((rank + 1) * count + day.size() / 2) / day.size();
        for (bool isRepeat = false; arrivals.size() < soFar; isRepeat = true) {
            arrivals.push_back(
                {isRepeat ? interpolate(timeOf(order), timeOf(order + 1), random.fraction()) : timeOf(order),
                 order});
        }
    }
    std::ranges::sort(arrivals, {}, [](const Arrival& one) { return std::pair(one.time, one.order); });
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
    return datedDay(*setup.orders, setup.warmup(), kind);
}

WorkDay workDayOf(const Setup& setup, std::size_t first, DayKind kind) {
    const Orders& orders = *setup.orders;
    const Settings& settings = setup.settings();
    const std::size_t available = orders.size() - first;
    const OrderRange own = ownDayOf(setup, kind);
    const bool isDated = own.size() > 0;
    std::size_t count = givenCount(orders, setup.warmup(), settings, kind);
    if (count == 0) {
        count = isDated ? own.size() : undatedCount(settings, available, kind);
    }
    count = std::max<std::size_t>(
        std::llround(static_cast<double>(count) * settings.share(setting::dayVolume)), 1);
    if (count > mostOrdersInDay) {
        throw InputError(say("A day of %1 orders is more than the limit of %2.", count, mostOrdersInDay));
    }

    std::vector<Arrival> arrivals = isDated ? resized(own, count, orders, settings) : std::vector<Arrival>();
    while (arrivals.size() < count) {
        arrivals.push_back({0, first + arrivals.size() % available});
    }
    WorkDay day{.orders = {}, .arrivals = {}, .ordersBefore = isDated ? own.first : first};
    Orders::Parts parts;
    for (const auto& [time, order] : arrivals) {
        parts.append(orders.code(order), orders.lines(order), orders.due(order));
        day.arrivals.push_back(time);
    }
    day.orders = Orders(orders.catalog(), std::move(parts));
    if (isDated) {
        day.date = orders.time(own.first).value_or(0) / secondsPerDay * secondsPerDay;
    }
    if (settings[setting::arrivals] == Arrivals::HourlyProfile || day.arrivals.back() == 0) {
        day.arrivesByProfile = true;
        day.arrivals = arrivalsByProfile(count, settings, kind);
    }
    day.dueTimes = dueTimesOf(day.orders, day.arrivals, settings);
    return day;
}

} // namespace reslot
