#pragma once

#include "core/base/units.h"
#include "core/model/stock/catalog.h"

#include <functional>
#include <span>

namespace reslot {

/// Seconds since the start of 1970 on the warehouse's own clock. Times with no real date count from 0.
using Timestamp = std::int64_t;

inline constexpr Timestamp secondsPerDay = 86'400;

inline bool hasRealDate(Timestamp moment) {
    return moment >= secondsPerDay * 365 * 10;
}

/// Calendar days, the first and the last included.
inline std::int64_t daysSpanned(Timestamp first, Timestamp last) {
    return last / secondsPerDay - first / secondsPerDay + 1;
}

/// One pick: a distinct SKU of one order.
struct OrderLine {
    SkuId sku{};
    Units units = 1;
    bool operator==(const OrderLine&) const = default;
};

using OrderLines = std::span<const OrderLine>;

/// Orders in the sequence in which they run, with the SKUs that they name.
class Orders {
public:
    static constexpr Units maxUnits = 1'000'000'000;

    /// When an order has to be done, in seconds from the start of its own day. None if the export does not
    /// say.
    using Due = std::optional<std::int32_t>;

    /// Order n has the lines from starts[n] up to starts[n + 1].
    struct Parts {
        CodeList codes;
        std::vector<OrderLine> lines;
        std::vector<std::uint32_t> starts{0};
        /// One for each order, or none at all.
        std::vector<Timestamp> times;

        /// One for each order up to the last that has one.
        std::vector<Due> dues = {};

        void append(std::string_view code, OrderLines more, Due due = std::nullopt);
    };

    Orders() = default;
    /// Lines of the same SKU in one order become one.
    Orders(Catalog catalog, Parts parts);

    const Catalog& catalog() const { return catalog_; }
    std::size_t size() const { return parts_.codes.size(); }
    std::size_t pickCount() const { return parts_.lines.size(); }
    std::size_t unitCount() const;
    std::string_view code(std::size_t order) const { return parts_.codes[order]; }
    OrderLines lines(std::size_t order) const {
        return {parts_.lines.data() + parts_.starts[order], parts_.starts[order + 1] - parts_.starts[order]};
    }
    std::optional<Timestamp> time(std::size_t order) const {
        return parts_.times.empty() ? std::nullopt : std::optional(parts_.times[order]);
    }

    Due due(std::size_t order) const {
        return order < parts_.dues.size() ? parts_.dues[order] : std::nullopt;
    }
    bool haveDueTimes() const { return !parts_.dues.empty(); }

private:
    Catalog catalog_;
    Parts parts_;
};

/// How many of the orders from `first` up to `end` hold each SKU.
IdVector<SkuId, int> countPicks(const Orders& orders, std::size_t first, std::size_t end,
                                std::size_t skuCount);

/// What one order asks of a SKU, on average over all orders.
struct UnitRate {
    double picks = 0;
    double units = 0;
    double unitsSquared = 0;
};

IdVector<SkuId, UnitRate> unitRatesOf(const Orders& orders, std::size_t skuCount);

/// The orders with the lines of some SKUs only, and a catalog of those. An order with no line left is gone.
Orders withOnlySkus(const Orders& orders, const std::function<bool(SkuId)>& isKept);

} // namespace reslot
