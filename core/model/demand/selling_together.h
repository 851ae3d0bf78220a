#pragma once

#include "core/base/settings/settings.h"
#include "core/model/demand/fp_max.h"

namespace reslot {
namespace setting {

inline constexpr CountSetting patternSupport{
    {.key = "pattern_support",
     .label = "Fewest orders for a pattern",
     .unit = "orders",
     .initial = 0,
     .most = 100'000'000,
     .zeroMeans = "automatic",
     .rare = true,
     .help =
         "SKUs count as selling together if this many orders hold them all. Automatic finds a number that "
         "suits the orders."}};

} // namespace setting

struct SkuGroup {
    Itemset itemset;
    /// Of the orders with its least ordered SKU, the share that hold the whole group.
    double confidence = 0;
};

struct GroupsSoldTogether {
    int leastSupport = 0;
    /// Of two or more SKUs. Those that are both common and close-knit come first.
    std::vector<SkuGroup> groups;
};

/// With a support of 0 it starts high, and halves it until there are some dozens of groups.
GroupsSoldTogether findGroupsSoldTogether(const TourSet& orders, int leastSupport,
                                          const std::stop_token& stop = {});

/// The member that is in the fewest orders; of several, the one with the lowest id.
SkuId rarestOf(const Itemset& itemset, const TourSet& orders);

} // namespace reslot
