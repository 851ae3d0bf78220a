#pragma once

#include "core/model/demand/tour_set.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace reslot {

/// Counts one SKU's pairs at a time. All pairs at once would not fit in memory.
class PairCounter {
public:
    /// The orders must outlive it.
    explicit PairCounter(const TourSet& orders) : orders_(orders), counts_(orders.skus().size()) {}

    /// Calls `visit(other, ordersWithBoth)` for each SKU that shares an order with this one, in no order.
    template <class Visit>
    void forEachPartnerOf(SkuId sku, const Visit& visit) {
        partners_.clear();
        for (const std::uint32_t order : orders_.toursWith(sku)) {
            for (const SkuId other : orders_.skusOf(order)) {
                if (other != sku && counts_[other]++ == 0) {
                    partners_.push_back(other);
                }
            }
        }
        for (const SkuId other : partners_) {
            visit(other, std::exchange(counts_[other], 0));
        }
    }

private:
    const TourSet& orders_;
    IdVector<SkuId, int> counts_;
    std::vector<SkuId> partners_;
};

} // namespace reslot
