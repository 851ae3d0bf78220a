#include "core/model/demand/orders.h"

#include <algorithm>

namespace reslot {

void Orders::Parts::append(std::string_view code, OrderLines more, Due due) {
    if (due) {
        dues.resize(codes.size());
        dues.push_back(due);
    }
    codes.append(code);
    lines.insert(lines.end(), more.begin(), more.end());
    starts.push_back(static_cast<std::uint32_t>(lines.size()));
}

Orders::Orders(Catalog catalog, Parts parts) : catalog_(std::move(catalog)), parts_(std::move(parts)) {
    std::vector<OrderLine>& lines = parts_.lines;
    // One past each SKU's latest line, which tells in one step whether the order at hand already has it.
    IdVector<SkuId, std::uint32_t> latestEnd(catalog_.size());
    std::uint32_t read = 0;
    std::uint32_t kept = 0;
    for (std::size_t order = 0; order < size(); ++order) {
        for (; read < parts_.starts[order + 1]; ++read) {
            const OrderLine line = lines[read];
            if (std::uint32_t& end = latestEnd[line.sku]; end > parts_.starts[order]) {
                lines[end - 1].units = std::min(lines[end - 1].units + line.units, maxUnits);
            } else {
                lines[kept] = line;
                end = ++kept;
            }
        }
        parts_.starts[order + 1] = kept;
    }
    lines.resize(kept);
}

std::size_t Orders::unitCount() const {
    std::size_t units = 0;
    for (const OrderLine& line : parts_.lines) {
        units += line.units;
    }
    return units;
}

IdVector<SkuId, int> countPicks(const Orders& orders, std::size_t first, std::size_t end,
                                std::size_t skuCount) {
    IdVector<SkuId, int> picks(skuCount);
    for (std::size_t order = first; order < end; ++order) {
        for (const OrderLine& line : orders.lines(order)) {
            ++picks[line.sku];
        }
    }
    return picks;
}

IdVector<SkuId, UnitRate> unitRatesOf(const Orders& orders, std::size_t skuCount) {
    IdVector<SkuId, UnitRate> rates(skuCount);
    const double share = 1 / static_cast<double>(orders.size());
    for (std::size_t order = 0; order < orders.size(); ++order) {
        for (const OrderLine& line : orders.lines(order)) {
            UnitRate& rate = rates[line.sku];
            rate = {rate.picks + share, rate.units + share * line.units,
                    rate.unitsSquared + share * line.units * line.units};
        }
    }
    return rates;
}

Orders withOnlySkus(const Orders& orders, const std::function<bool(SkuId)>& isKept) {
    Catalog catalog;
    IdVector<SkuId, SkuId> newIds;
    for (const SkuId sku : orders.catalog().skus()) {
        newIds.append(isKept(sku) ? catalog.add(orders.catalog(), sku) : noSku);
    }
    Orders::Parts parts;
    std::vector<OrderLine> lines;
    for (std::size_t order = 0; order < orders.size(); ++order) {
        lines.clear();
        for (const OrderLine& line : orders.lines(order)) {
            if (newIds[line.sku] != noSku) {
                lines.push_back({newIds[line.sku], line.units});
            }
        }
        if (!lines.empty()) {
            parts.append(orders.code(order), lines, orders.due(order));
            if (orders.time(order)) {
                parts.times.push_back(orders.time(order).value_or(0));
            }
        }
    }
    return {std::move(catalog), std::move(parts)};
}

} // namespace reslot
