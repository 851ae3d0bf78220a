#pragma once

#include "core/base/settings/settings.h"
#include "core/model/demand/orders.h"

#include <stop_token>

namespace reslot {
namespace setting {

inline constexpr MeasureSetting itemsetChance{
    {.key = "itemset_chance",
     .label = "Orders with a kit",
     .unit = "%",
     .initial = 70.0,
     .most = 100,
     .sliderEnd = 100,
     .help = "The share of the orders that hold one to three kits: fixed sets of two to five SKUs."}};

} // namespace setting

/// Orders as Zhang, Wang and Pan generate them: 5 to 15 units, all equally popular but for the kits that they
/// are in. There are between a tenth and a half as many kits as SKUs.
Orders::Parts generateItemsetOrders(int skuCount, int orderCount, const Settings& settings,
                                    const std::stop_token& stop);

} // namespace reslot
