#pragma once

#include "core/model/demand/orders.h"

namespace reslot {

/// The association between two SKUs, as Apriori measures it.
struct Association {
    /// The share of the orders that hold both.
    double support = 0;
    /// Of the orders that hold the first, the share that also hold the second.
    double confidence = 0;
    /// Above 1 they sell together more often than chance would have it.
    double lift = 0;
};

/// Popularity and association over the latest orders.
///
/// Each SKU has a bit for each order in the window, so a pair's support is one pass of ANDs. A table of
/// pairs would take a million updates for a single order of a thousand lines.
class RollingDemand {
public:
    RollingDemand(std::size_t skuCount, int windowOrders);

    /// Adds an order, and forgets the oldest if the window is full.
    void observe(OrderLines order);

    int orderCount() const { return static_cast<int>(std::min(observed_, window_.size())); }
    int ordersWith(SkuId sku) const { return counts_[sku]; }
    int ordersWithBoth(SkuId a, SkuId b) const;
    Association association(SkuId a, SkuId b) const;
    /// The SKUs in at least so many orders: Apriori's frequent sets of one. Most popular first, then by id.
    std::vector<SkuId> frequentSkus(int leastOrders) const;

private:
    std::size_t words_;
    std::vector<std::uint64_t> bits_;
    IdVector<SkuId, int> counts_;
    std::vector<std::vector<SkuId>> window_;
    std::size_t observed_ = 0;
    /// The SKUs of the window's orders, each once, by id.
    std::vector<SkuId> present_;
};

} // namespace reslot
