#pragma once

#include "core/scenario/setup.h"

namespace reslot {

/// The calendar of a scenario's orders from some order on. Without dates, the orders a day come from the
/// settings, or else the orders are spread over a year.
class OrderDays {
public:
    /// The setup must outlive it.
    OrderDays(const Setup& setup, std::size_t first);

    /// The calendar then ends with the day of the order before that one.
    void endBefore(std::size_t order) { end_ = order; }

    int dayCount() const { return dayOf(end_ - 1) + 1; }
    /// The first day's midnight, if the orders have dates.
    std::optional<Timestamp> firstDate() const { return firstDate_; }
    /// Days before the first count down from -1.
    int dayOf(std::size_t order) const;
    std::size_t firstOrderOf(int day) const;
    OrderRange ordersOf(int firstDay, int endDay) const {
        return {firstOrderOf(firstDay), firstOrderOf(endDay)};
    }

private:
    const Orders* orders_;
    std::size_t first_;
    std::size_t end_;
    std::optional<Timestamp> firstDate_;
    double ordersPerDay_;
};

} // namespace reslot
