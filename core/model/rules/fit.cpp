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
            table_.push_back(unitsIn(sku, kinds_[kind]));
        }
    }
}

Fit Fit::withCopiesOf(std::span<const SkuId> skus) const {
    IdVector<SkuId, Goods> goods = goods_;
    for (const SkuId sku : skus) {
        goods.append(goods_[sku]);
    }
    return {std::move(goods), kinds_, kindIds_, fitBy_};
}

Units Fit::unitsIn(SkuId sku, const SlotKind& kind) const {
    const Units units =
        unitsThatFit(goods_[sku].packing, goods_[sku].unitWeight, kind.size, kind.loadLimit, fitBy_);
    return kind.capacity > 0 ? std::min(units, kind.capacity) : units;
}

} // namespace reslot
