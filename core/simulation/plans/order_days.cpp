#include "core/simulation/plans/order_days.h"

#include "core/model/run_settings.h"

#include <cmath>

namespace reslot {

OrderDays::OrderDays(const Setup& setup, std::size_t first)
    : orders_(setup.orders.get()), first_(first), end_(orders_->size()),
      ordersPerDay_(setup.settings()[setting::ordersPerDay]) {
    if (const Timestamp start = orders_->time(first).value_or(0); hasRealDate(start) && ordersPerDay_ == 0) {
        firstDate_ = start / secondsPerDay * secondsPerDay;
    } else if (ordersPerDay_ == 0) {
        ordersPerDay_ = static_cast<double>(orders_->size() - first) / 365;
    }
}

int OrderDays::dayOf(std::size_t order) const {
    const double days =
        firstDate_ ? static_cast<double>(orders_->time(order).value_or(0) - *firstDate_) / secondsPerDay
                   : (static_cast<double>(order) - static_cast<double>(first_)) / ordersPerDay_;
    return static_cast<int>(std::floor(days));
}

std::size_t OrderDays::firstOrderOf(int day) const {
    OrderRange range = day >= 0 ? OrderRange{first_, orders_->size()} : OrderRange{0, first_};
    while (range.size() > 0) {
        const std::size_t middle = range.first + range.size() / 2;
        range = dayOf(middle) < day ? OrderRange{middle + 1, range.end} : OrderRange{range.first, middle};
    }
    return range.first;
}

} // namespace reslot
