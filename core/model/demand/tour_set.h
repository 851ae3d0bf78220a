#pragma once

#include "core/model/demand/orders.h"

namespace reslot {

/// The SKUs of many tours or orders, with the way back from a SKU to those that hold it. Both are contiguous.
class TourSet {
public:
    class Builder {
    public:
        /// A SKU that is there twice counts once.
        void add(std::span<const SkuId> skus, float weight = 1);
        void add(OrderLines lines);
        TourSet build(std::size_t skuCount) &&;

    private:
        void finishTour(float weight);

        std::vector<SkuId> skus_;
        std::vector<std::uint32_t> starts_{0};
        std::vector<float> weights_;
    };

    /// The first so many orders, each as a tour.
    static TourSet ofOrders(const Orders& orders, std::size_t count, std::size_t skuCount);

    std::size_t size() const { return weights_.size(); }
    std::size_t pickCount() const { return skus_.size(); }
    IdRange<SkuId> skus() const { return IdRange<SkuId>(tourStarts_.size() - 1); }
    /// In order of their ids.
    std::span<const SkuId> skusOf(std::size_t tour) const {
        return {skus_.data() + starts_[tour], starts_[tour + 1] - starts_[tour]};
    }
    /// In ascending order.
    std::span<const std::uint32_t> toursWith(SkuId sku) const {
        return {tours_.data() + tourStarts_[indexOf(sku)],
                tourStarts_[indexOf(sku) + 1] - tourStarts_[indexOf(sku)]};
    }
    std::span<const float> weights() const { return weights_; }
    /// For each SKU, the weights of its tours added up.
    IdVector<SkuId, float> weightedPicks() const;

private:
    std::vector<SkuId> skus_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<float> weights_;
    std::vector<std::uint32_t> tours_;
    std::vector<std::uint32_t> tourStarts_{0};
};

} // namespace reslot
