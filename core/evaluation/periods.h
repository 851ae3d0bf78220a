#pragma once

#include "core/base/estimate.h"
#include "core/methods/batching/waves.h"
#include "core/model/labour.h"

#include <limits>
#include <span>

namespace reslot {

/// How many orders there is time to measure.
struct OrderSample {
    std::size_t mostOrders = std::numeric_limits<std::size_t>::max();
    /// A wave that is cut short would be batched worse than a whole one.
    std::size_t leastInARow = 1;
};

/// Some orders, cut into periods that follow each other. A period may have no orders.
class Periods {
public:
    /// One period.
    explicit Periods(OrderRange all) : starts_{all.first, all.end} {}
    /// Where each period starts, and where the last one ends.
    explicit Periods(std::vector<std::size_t> starts) : starts_(std::move(starts)) {}
    /// Of about equal size, and no more than there are orders. The usual number is what a margin needs.
    static Periods even(OrderRange all, std::size_t count = blocksForChance);

    /// The same, but if there are too many orders, only the first few of each period are measured, and stand
    /// for it.
    static Periods even(OrderRange all, const OrderSample& sample, std::size_t count = blocksForChance);

    OrderRange all() const { return {starts_.front(), starts_.back()}; }
    std::size_t size() const { return starts_.size() - 1; }
    OrderRange operator[](std::size_t period) const { return {starts_[period], starts_[period + 1]}; }
    bool areSampled() const { return measuredInEach_ > 0; }
    std::size_t ordersMeasured() const { return areSampled() ? measuredInEach_ * size() : all().size(); }
    /// Of the orders that are measured.
    Waves wavesOf(const Orders& orders, const BatchingTerms& terms) const;
    /// Takes each period's work from that of its measured orders to that of all.
    void scaleUp(std::span<Work> work) const;

    /// The tours of a wave are spread evenly over its orders, so that a long wave can still fill several
    /// periods.
    std::size_t periodOfTour(std::size_t tour, std::size_t toursInWave, OrderRange wave) const;

private:
    std::vector<std::size_t> starts_;
    /// 0 for all.
    std::size_t measuredInEach_ = 0;
};

} // namespace reslot
