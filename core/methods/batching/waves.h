#pragma once

#include "core/model/demand/orders.h"

#include <span>

namespace reslot {

struct BatchingTerms;

/// The orders from `first` up to `end`.
struct OrderRange {
    std::size_t first = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - first; }
};

/// A stretch of orders, cut into the groups that are released together.
class Waves {
public:
    Waves() = default;
    /// Each order is a wave of its own.
    explicit Waves(OrderRange range) : range_(range) {}
    /// Where orders are batched, a wave is released when its time is up or it is full, so no order is batched
    /// before it has arrived. Otherwise each order is a wave.
    static Waves of(const Orders& orders, OrderRange range, const BatchingTerms& terms);

    /// The same within each of several stretches, which are in order and not empty.
    static Waves of(const Orders& orders, std::span<const OrderRange> stretches, const BatchingTerms& terms);

    OrderRange orders() const { return range_; }
    std::size_t size() const { return waves_.empty() ? range_.size() : waves_.size(); }
    OrderRange operator[](std::size_t wave) const {
        return waves_.empty() ? OrderRange{range_.first + wave, range_.first + wave + 1} : waves_[wave];
    }

private:
    OrderRange range_;
    /// Empty if each order of the range is a wave.
    std::vector<OrderRange> waves_;
};

} // namespace reslot
