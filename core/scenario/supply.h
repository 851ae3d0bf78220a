#pragma once

#include "core/scenario/setup.h"

namespace reslot {

/// How a pick face stands to its SKU's demand in all the orders.
struct Supply {
    /// In units. 0 if it cannot be told, and then neither can the rest.
    Units holds = 0;
    /// How long a full face lasts. Infinite for a SKU that is never ordered.
    double orders = 0;
    /// None if the orders have no dates.
    std::optional<double> days = std::nullopt;
    double refillsPerThousandOrders = 0;
    /// Suggested: the level at which to ask for a refill, and the one to fill up to.
    Units minimum = 0;
    Units maximum = 0;
};

/// For a face that holds so many units. The setup must have sizes.
Supply supplyOf(SkuId sku, Units holds, const Setup& setup);

} // namespace reslot
