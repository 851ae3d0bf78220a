#pragma once

#include "core/model/demand/orders.h"

#include <optional>
#include <string>
#include <vector>

namespace reslot {

/// What the user knows about the demand to come. A scenario has at most one of each kind.
struct Forecast {
    enum class Kind : std::uint8_t { ExpectedPicks, Promotions, KnownOrders };

    struct Row {
        SkuId sku{};
        /// Over the whole horizon. Either may be missing.
        std::optional<double> picks = std::nullopt;
        std::optional<double> units = std::nullopt;
        /// So many times the usual demand, on these days and those between. 0 for no first or last day.
        double uplift = 1;
        Timestamp firstDay = 0;
        Timestamp lastDay = 0;
    };

    Kind kind = Kind::ExpectedPicks;
    std::vector<std::string> paths;
    Catalog catalog = {};
    /// A SKU may have several, which add up.
    std::vector<Row> rows = {};
    /// How many orders are known.
    std::size_t orders = 0;
    std::vector<std::string> notes = {};
};

} // namespace reslot
