#pragma once

#include "core/base/ids.h"

#include <span>
#include <vector>

namespace reslot {

/// How a log of picks shows each SKU's picks to be shared among its slots. Empty if there is no log.
class PickShares {
public:
    struct Share {
        SlotId slot{};
        double ofThePicks = 0;
    };
    using OfOneSku = std::vector<Share>;

    PickShares() = default;
    explicit PickShares(IdVector<SkuId, OfOneSku> shares) : shares_(std::move(shares)) {}

    /// The largest first. Empty if the log does not tell.
    std::span<const Share> of(SkuId sku) const {
        return indexOf(sku) < shares_.size() ? std::span(shares_[sku]) : std::span<const Share>();
    }

private:
    IdVector<SkuId, OfOneSku> shares_;
};

} // namespace reslot
