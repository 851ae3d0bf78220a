#pragma once

#include "core/simulation/demand/sku_facts.h"

namespace reslot {

/// Counts over time: by day, by week where there are many days, or by stretches of orders where there are no
/// dates.
struct History {
    enum class Step : std::uint8_t { Day, Week, Orders };

    Step step = Step::Orders;
    /// The days or orders in each step.
    std::size_t stride = 1;
    std::vector<double> picks;
};

/// The shape of the orders.
struct DemandProfile {
    /// The percent of the SKUs, the most picked first, and of the picks that they make.
    std::vector<std::pair<double, double>> pareto;
    /// How many orders have one line, two, and so on. The last has all longer ones too.
    std::vector<double> ordersByLines;
    History history;
    /// From midnight. Empty if the orders have no times of day.
    std::vector<double> picksByHour;
};

DemandProfile profileOf(const Orders& orders, std::span<const SkuFacts> facts);

struct SkuStory {
    History history;
    /// The SKUs that share the most orders with it, and how many.
    std::vector<std::pair<SkuId, int>> partners;
};

SkuStory storyOf(SkuId sku, const Orders& orders);

} // namespace reslot
