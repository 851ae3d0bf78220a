#include "core/demand/rolling_demand.h"

#include <algorithm>
#include <bit>

namespace reslot {

RollingDemand::RollingDemand(std::size_t skuCount, int windowOrders)
    : words_((windowOrders + 63) / 64), bits_(skuCount * words_), counts_(skuCount), window_(windowOrders) {}

void RollingDemand::observe(OrderLines order) {
    const std::size_t place = observed_++ % window_.size();
    const auto flipBitOf = [&](SkuId sku) {
        bits_[indexOf(sku) * words_ + place / 64] ^= std::uint64_t{1} << (place % 64);
    };
    std::vector<SkuId>& skus = window_[place];
    for (const SkuId sku : skus) {
        flipBitOf(sku);
        --counts_[sku];
    }
    std::erase_if(present_, [this](SkuId sku) { return counts_[sku] == 0; });
    skus.clear();
    for (const OrderLine& line : order) {
        skus.push_back(line.sku);
        flipBitOf(line.sku);
        if (counts_[line.sku]++ == 0) {
            present_.push_back(line.sku);
        }
    }
}

int RollingDemand::ordersWithBoth(SkuId a, SkuId b) const {
    int count = 0;
    for (std::size_t word = 0; word < words_; ++word) {
        const std::uint64_t both = bits_[indexOf(a) * words_ + word] & bits_[indexOf(b) * words_ + word];
        count += both == 0 ? 0 : std::popcount(both);
    }
    return count;
}

Association RollingDemand::association(SkuId a, SkuId b) const {
    const double both = ordersWithBoth(a, b);
    if (both == 0) {
        return {};
    }
    return {.support = both / orderCount(),
            .confidence = both / counts_[a],
            .lift = both * orderCount() / (static_cast<double>(counts_[a]) * counts_[b])};
}

std::vector<SkuId> RollingDemand::frequentSkus(int leastOrders) const {
    std::vector<SkuId> frequent;
    for (const SkuId sku : present_) {
        if (counts_[sku] >= leastOrders) {
            frequent.push_back(sku);
        }
    }
    std::ranges::sort(frequent, {}, [this](SkuId sku) { return std::pair(-counts_[sku], sku); });
    return frequent;
}

} // namespace reslot
