#include "core/simulation/advice/programme/projection.h"

#include "core/simulation/plans/saving_forecast.h"

#include <algorithm>

namespace reslot {

std::vector<int> topUpDaysIn(const Horizon& horizon, const TopUps& topUps) {
    std::vector<int> days;
    for (int day = topUps.everyDays; topUps.areMade() && day < horizon.days.value_or(0);
         day += topUps.everyDays) {
        days.push_back(day);
    }
    return days;
}

Worth Projection::of(const Backtest& played, const TopUps& topUps, const Horizon& horizon) const {
    const std::size_t count = periods.size();
    const auto ordersIn = [&](std::size_t first, std::size_t end) {
        return std::max(static_cast<double>(periods[end - 1].end - periods[first].first), 1.0);
    };
    const auto shareIn = [&](std::size_t first, std::size_t end) {
        return shareSaved(unmoved.part(first, end - first), played.measured.part(first, end - first));
    };
    std::size_t replayed = 1;
    while (replayed < count && ordersIn(0, replayed) < horizon.orders) {
        ++replayed;
    }
    const Estimate lately = shareIn(count - periodsAtEitherEnd(count), count);
    const Estimate early = shareIn(0, replayed);
    const double beyond = std::max(1 - ordersIn(0, replayed) / horizon.orders, 0.0);
    const Estimate again{std::max(std::lerp(early.mean, lately.mean, beyond) + ageing.mean, 0.0),
                         std::hypot(std::lerp(early.margin, lately.margin, beyond), ageing.margin)};
    // A short horizon ends before the saving has built up.
    const Estimate staying{std::lerp(again.mean, lately.mean, ordersIn(0, replayed) / ordersIn(0, count)),
                           lately.margin};
    const double likely = (again.mean + staying.mean) / 2;
    const double margin = std::hypot((again.mean - staying.mean) / 2, again.margin, staying.margin);

    const Measurement laterHalf = unmoved.part(count / 2, count - count / 2);
    const double hoursAhead = timeThatSlotsChange(laterHalf.labour.timeByTask(laterHalf.total())) / oneHour /
                              ordersIn(count / 2, count) * horizon.orders;

    const Seconds inRoute = played.measured.total().moving - played.firstMoving -
                            played.usualTopUp() * static_cast<double>(played.topUps.size());
    const Seconds moving = inRoute * (horizon.orders / ordersIn(0, count)) +
                           played.usualTopUp() * static_cast<double>(topUpDaysIn(horizon, topUps).size());
    return {Estimate{likely, margin}.range().times(hoursAhead), moving / oneHour};
}

} // namespace reslot
