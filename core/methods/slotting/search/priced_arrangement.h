#pragma once

#include "core/methods/slotting/search/lane_crowding.h"
#include "core/model/rules/arrangement.h"

#include <numeric>

namespace reslot {

/// What a plan costs, in metres, by how its SKUs stand towards each other: those that are out of line in its
/// Arrangement, and its LaneCrowding. Where neither counts it costs nothing, and takes no time.
class PricedArrangement {
public:
    PricedArrangement(const Rules& rules, const IdVector<SkuId, SlotId>& plan,
                      const IdVector<SkuId, float>& picks, const PerArranging<double>& prices,
                      const std::shared_ptr<const LaneCrowding::Terms>& crowding)
        : prices_(prices) {
        if (crowding) {
            crowding_.emplace(crowding, plan);
        }
        if (rules.arrangement().isAnyInForce()) {
            arrangement_.emplace(rules, plan, picks);
        }
    }

    double cost() const {
        return (arrangement_ ? costOf(arrangement_->breaches()) : 0) + (crowding_ ? crowding_->cost() : 0);
    }
    double changeOfSwap(SkuId sku, SlotId to, SkuId displaced) {
        return (arrangement_ ? costOf(arrangement_->changeOfSwap(sku, to, displaced)) : 0) +
               (crowding_ ? crowding_->changeOfSwap(sku, to, displaced) : 0);
    }
    void swap(SkuId sku, SlotId to, SkuId displaced) {
        if (arrangement_) {
            arrangement_->swap(sku, to, displaced);
        }
        if (crowding_) {
            crowding_->swap(sku, to, displaced);
        }
    }

private:
    double costOf(const Arrangement::Breaches& breaches) const {
        return std::inner_product(breaches.begin(), breaches.end(), prices_.begin(), 0.0);
    }

    std::optional<Arrangement> arrangement_;
    std::optional<LaneCrowding> crowding_;
    PerArranging<double> prices_;
};

} // namespace reslot
