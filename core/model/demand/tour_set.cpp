#include "core/model/demand/tour_set.h"

#include <algorithm>
#include <numeric>

namespace reslot {

void TourSet::Builder::add(std::span<const SkuId> skus, float weight) {
    skus_.insert(skus_.end(), skus.begin(), skus.end());
    finishTour(weight);
}

void TourSet::Builder::add(OrderLines lines) {
    for (const OrderLine& line : lines) {
        skus_.push_back(line.sku);
    }
    finishTour(1);
}

void TourSet::Builder::finishTour(float weight) {
    const auto first = skus_.begin() + starts_.back();
    if (std::adjacent_find(first, skus_.end(), std::greater_equal()) != skus_.end()) {
        std::sort(first, skus_.end());
        skus_.erase(std::unique(first, skus_.end()), skus_.end());
    }
    starts_.push_back(static_cast<std::uint32_t>(skus_.size()));
    weights_.push_back(weight);
}

TourSet TourSet::Builder::build(std::size_t skuCount) && {
    TourSet set;
    set.skus_ = std::move(skus_);
    set.starts_ = std::move(starts_);
    set.weights_ = std::move(weights_);
    set.tourStarts_.assign(skuCount + 1, 0);
    for (const SkuId sku : set.skus_) {
        ++set.tourStarts_[indexOf(sku) + 1];
    }
    std::partial_sum(set.tourStarts_.begin(), set.tourStarts_.end(), set.tourStarts_.begin());
    set.tours_.resize(set.skus_.size());
    std::vector<std::uint32_t> next = set.tourStarts_;
    for (std::uint32_t tour = 0; tour < set.size(); ++tour) {
        for (const SkuId sku : set.skusOf(tour)) {
            set.tours_[next[indexOf(sku)]++] = tour;
        }
    }
    return set;
}

IdVector<SkuId, float> TourSet::weightedPicks() const {
    IdVector<SkuId, float> picks(skus().size());
    for (std::size_t tour = 0; tour < size(); ++tour) {
        std::ranges::for_each(skusOf(tour), [&](SkuId sku) { picks[sku] += weights_[tour]; });
    }
    return picks;
}

TourSet TourSet::ofOrders(const Orders& orders, std::size_t count, std::size_t skuCount) {
    Builder builder;
    for (std::size_t order = 0; order < count; ++order) {
        builder.add(orders.lines(order));
    }
    return std::move(builder).build(skuCount);
}

} // namespace reslot
