#pragma once

#include "core/methods/slotting/search/area_loads.h"
#include "core/model/rules/arrangement.h"

#include <numeric>

namespace reslot {

/// What a plan costs, in metres, by how its SKUs stand towards each other: those that are out of line in its
/// Arrangement, and its AreaLoads. Where neither counts it costs nothing, and takes no time.
class PricedArrangement {
public:
    PricedArrangement(const Rules& rules, const IdVector<SkuId, SlotId>& plan,
                      const IdVector<SkuId, float>& picks, const PerArranging<double>& prices,
                      std::span<const std::shared_ptr<const AreaLoads::Terms>> areas)
        : prices_(prices) {
        for (const std::shared_ptr<const AreaLoads::Terms>& terms : areas) {
            loads_.emplace_back(terms, plan);
        }
        if (rules.arrangement().isAnyInForce()) {
            arrangement_.emplace(rules, plan, picks);
        }
    }

    double cost() const {
        double all = arrangement_ ? costOf(arrangement_->breaches()) : 0;
        for (const AreaLoads& loads : loads_) {
            all += loads.cost();
        }
        return all;
    }
    double changeOfSwap(SkuId sku, SlotId to, SkuId displaced) {
        double all = arrangement_ ? costOf(arrangement_->changeOfSwap(sku, to, displaced)) : 0;
        for (const AreaLoads& loads : loads_) {
            all += loads.changeOfSwap(sku, to, displaced);
        }
        return all;
    }
    void swap(SkuId sku, SlotId to, SkuId displaced) {
        if (arrangement_) {
            arrangement_->swap(sku, to, displaced);
        }
        for (AreaLoads& loads : loads_) {
            loads.swap(sku, to, displaced);
        }
    }

private:
    double costOf(const Arrangement::Breaches& breaches) const {
        return std::inner_product(breaches.begin(), breaches.end(), prices_.begin(), 0.0);
    }

    std::optional<Arrangement> arrangement_;
    std::vector<AreaLoads> loads_;
    PerArranging<double> prices_;
};

} // namespace reslot
