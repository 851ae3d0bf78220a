#pragma once

#include "core/model/rules/arrangement.h"

#include <numeric>

namespace reslot {

/// A plan's Arrangement, with what each SKU that is out of line costs, in metres. Where no such rule is in
/// force it costs nothing, and takes no time.
class PricedArrangement {
public:
    PricedArrangement(const Rules& rules, const IdVector<SkuId, SlotId>& plan,
                      const IdVector<SkuId, float>& picks, const PerArranging<double>& prices)
        : prices_(prices) {
        if (rules.arrangement().isAnyInForce()) {
            arrangement_.emplace(rules, plan, picks);
        }
    }

    double cost() const { return arrangement_ ? costOf(arrangement_->breaches()) : 0; }
    double changeOfSwap(SkuId sku, SlotId to, SkuId displaced) {
        return arrangement_ ? costOf(arrangement_->changeOfSwap(sku, to, displaced)) : 0;
    }
    void swap(SkuId sku, SlotId to, SkuId displaced) {
        if (arrangement_) {
            arrangement_->swap(sku, to, displaced);
        }
    }

private:
    double costOf(const Arrangement::Breaches& breaches) const {
        return std::inner_product(breaches.begin(), breaches.end(), prices_.begin(), 0.0);
    }

    std::optional<Arrangement> arrangement_;
    PerArranging<double> prices_;
};

} // namespace reslot
