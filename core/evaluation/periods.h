#pragma once

#include "core/base/estimate.h"
#include "core/methods/batching/waves.h"

namespace reslot {

/// Some orders, cut into periods that follow each other. A period may have no orders.
class Periods {
public:
    /// One period.
    explicit Periods(OrderRange all) : starts_{all.first, all.end} {}
    /// Where each period starts, and where the last one ends.
    explicit Periods(std::vector<std::size_t> starts) : starts_(std::move(starts)) {}
    /// Of about equal size, and no more than there are orders. The usual number is what a margin needs.
    static Periods even(OrderRange all, std::size_t count = blocksForChance);

    OrderRange all() const { return {starts_.front(), starts_.back()}; }
    std::size_t size() const { return starts_.size() - 1; }
    OrderRange operator[](std::size_t period) const { return {starts_[period], starts_[period + 1]}; }
    /// The tours of a wave are spread evenly over its orders, so that a long wave can still fill several
    /// periods.
    std::size_t periodOfTour(std::size_t tour, std::size_t toursInWave, OrderRange wave) const;

private:
    std::vector<std::size_t> starts_;
};

} // namespace reslot
