#include "core/model/demand/rolling_demand.h"

#include <algorithm>
#include <bit>
#include <numeric>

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
    const auto kept = std::ssize(present_);
    skus.clear();
    for (const OrderLine& line : order) {
        skus.push_back(line.sku);
        flipBitOf(line.sku);
        if (counts_[line.sku]++ == 0) {
            present_.push_back(line.sku);
        }
    }
    std::sort(present_.begin() + kept, present_.end());
    std::inplace_merge(present_.begin(), present_.begin() + kept, present_.end());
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
    // A counting sort: this is asked before every tour, and the counts are few and small.
    const auto rankOf = [this](SkuId sku) { return static_cast<std::size_t>(orderCount() - counts_[sku]); };
    std::vector<std::size_t> starts(orderCount() + 1);
    for (const SkuId sku : present_) {
        starts[rankOf(sku) + 1] += counts_[sku] >= leastOrders ? 1 : 0;
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<SkuId> frequent(starts.back());
    for (const SkuId sku : present_) {
        if (counts_[sku] >= leastOrders) {
            frequent[starts[rankOf(sku)]++] = sku;
        }
    }
    return frequent;
}

} // namespace reslot
