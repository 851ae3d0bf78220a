#include "core/model/rules/fit.h"

#include <algorithm>

namespace reslot {

Fit::Fit(IdVector<SkuId, Goods> goods, IdVector<SlotKindId, SlotKind> kinds,
         IdVector<SlotId, SlotKindId> kindIds, FitBy fitBy)
    : goods_(std::move(goods)), kinds_(std::move(kinds)), kindIds_(std::move(kindIds)), fitBy_(fitBy) {
    constexpr std::size_t mostEntries = 4'000'000;
    if (goods_.size() * kinds_.size() > mostEntries) {
        return;
    }
    for (const SkuId sku : goods_.ids()) {
        for (const SlotKindId kind : kinds_.ids()) {
            table_.push_back(workOut(sku, kind));
        }
    }
}

Units Fit::workOut(SkuId sku, SlotKindId kind) const {
    const Units units = unitsThatFit(goods_[sku].packing, goods_[sku].unitWeight, kinds_[kind].size,
                                     kinds_[kind].loadLimit, fitBy_);
    return kinds_[kind].capacity > 0 ? std::min(units, kinds_[kind].capacity) : units;
}

} // namespace reslot
