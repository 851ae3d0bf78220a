#pragma once

#include "core/base/ids.h"
#include "core/model/sizes.h"

#include <span>
#include <string>

namespace reslot {

/// All slots that are alike in what they hold and in the time that they take.
struct SlotKind {
    /// Empty if it has only a size.
    std::string type = {};
    /// The room for one SKU.
    Box size = {};
    /// In kilograms; 0 for none.
    double loadLimit = 0;
    /// What a pick takes more than the usual time, or less.
    Seconds pickSurcharge = 0;
    Seconds refill = 0;
    /// The most units that it may hold, whatever would fit; 0 for no such limit.
    Units capacity = 0;

    /// It is for a whole pallet, by its type or its size.
    bool takesAPallet() const {
        constexpr double litresOfAPallet = 900;
        return type == "pallet" || size.litres() >= litresOfAPallet;
    }
};

enum class SlotKindId : std::uint32_t {};

/// How many units of each SKU each slot holds.
class Fit {
public:
    struct Goods {
        Packing packing = {};
        /// In kilograms.
        double unitWeight = 0;
    };

    Fit(IdVector<SkuId, Goods> goods, IdVector<SlotKindId, SlotKind> kinds,
        IdVector<SlotId, SlotKindId> kindIds, FitBy fitBy);

    /// The same with further SKUs, each like one of these.
    Fit withCopiesOf(std::span<const SkuId> skus) const;

    double unitWeightOf(SkuId sku) const { return goods_[sku].unitWeight; }
    const Packing& packingOf(SkuId sku) const { return goods_[sku].packing; }
    const IdVector<SlotKindId, SlotKind>& kinds() const { return kinds_; }
    SlotKindId kindIdOf(SlotId slot) const { return kindIds_[slot]; }
    const SlotKind& kindOf(SlotId slot) const { return kinds_[kindIds_[slot]]; }
    /// Of the same type or, where they have none, of the same size.
    bool areAlike(SlotId one, SlotId other) const {
        return kindIds_[one] == kindIds_[other] ||
               (!kindOf(one).type.empty() && kindOf(one).type == kindOf(other).type);
    }

    /// 0 if it does not fit, or either size is not known.
    Units unitsIn(SkuId sku, SlotKindId kind) const {
        return table_.empty() ? unitsIn(sku, kinds_[kind])
                              : table_[indexOf(sku) * kinds_.size() + indexOf(kind)];
    }
    Units unitsIn(SkuId sku, SlotId slot) const { return unitsIn(sku, kindIds_[slot]); }
    Units unitsIn(SkuId sku, const SlotKind& kind) const;
    Stacking stackingIn(SkuId sku, SlotId slot) const {
        return stackingOf(packingOf(sku), kindOf(slot).size, fitBy_);
    }

private:
    IdVector<SkuId, Goods> goods_;
    IdVector<SlotKindId, SlotKind> kinds_;
    IdVector<SlotId, SlotKindId> kindIds_;
    FitBy fitBy_;
    /// Empty where nearly every slot has measures of its own, and it would be too large.
    std::vector<Units> table_;
};

} // namespace reslot
