#include "core/model/demand/selling_together.h"

#include <algorithm>

namespace reslot {
namespace {

GroupsSoldTogether groupsAt(const TourSet& orders, int leastSupport, const std::stop_token& stop) {
    GroupsSoldTogether found{leastSupport, {}};
    for (Itemset& itemset : maximalFrequentItemsets(orders, leastSupport, stop)) {
        if (itemset.skus.size() > 1) {
            const double confidence =
                itemset.support / static_cast<double>(orders.toursWith(rarestOf(itemset, orders)).size());
            found.groups.push_back({std::move(itemset), confidence});
        }
    }
    std::ranges::stable_sort(found.groups, std::greater(), [](const SkuGroup& group) {
        return group.confidence * group.itemset.support * static_cast<double>(group.itemset.skus.size() - 1);
    });
    return found;
}

} // namespace

SkuId rarestOf(const Itemset& itemset, const TourSet& orders) {
    return *std::ranges::min_element(itemset.skus, {},
                                     [&](SkuId sku) { return orders.toursWith(sku).size(); });
}

GroupsSoldTogether findGroupsSoldTogether(const TourSet& orders, int leastSupport,
                                          const std::stop_token& stop) {
    if (leastSupport > 0) {
        return groupsAt(orders, leastSupport, stop);
    }
    constexpr std::size_t enough = 60;
    constexpr int fewestOrders = 2;
    GroupsSoldTogether found;
    for (int support = std::max(static_cast<int>(orders.size() / 8), fewestOrders);
         support >= fewestOrders && found.groups.size() < enough; support /= 2) {
        try {
            found = groupsAt(orders, support, stop);
        } catch (const TooManyPatterns&) {
            break;
        }
    }
    return found;
}

} // namespace reslot
