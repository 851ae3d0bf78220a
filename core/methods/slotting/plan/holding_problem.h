#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

#include <map>
#include <optional>

namespace reslot {

/// A slotting problem in which each pick face is placed by itself. A SKU's nearest face keeps the SKU's id,
/// and every other gets a new one, with its share of the order lines. So no method has to know that a SKU may
/// stand in several places.
class HoldingProblem {
public:
    /// The problem must outlive it.
    explicit HoldingProblem(const SlottingProblem& bySku);
    HoldingProblem(const HoldingProblem&) = delete;
    HoldingProblem& operator=(const HoldingProblem&) = delete;

    const SlottingProblem& problem() const { return problem_ ? *problem_ : bySku_; }
    SkuId skuOf(SkuId holding) const {
        return indexOf(holding) < bySku_.skuCount ? holding
                                                  : furtherFaces_[indexOf(holding) - bySku_.skuCount].sku;
    }
    /// The SKU's own id first.
    std::vector<SkuId> holdingsOf(SkuId sku) const;
    /// A plan of the holdings as one of the SKUs.
    MadePlan bySku(MadePlan made) const;

private:
    struct Holder {
        SkuId holding{};
        SlotId slot{};
        double share = 0;
    };

    void addFacesOf(SkuId sku, const Stock& stock);
    Orders ordersByHolding() const;
    SkuId holdingNearestTo(OrderLines lines, SkuId sku) const;
    IdVector<SkuId, double> volumesByHolding() const;

    const SlottingProblem& bySku_;
    std::vector<SkuSlot> furtherFaces_;
    std::vector<SkuSlot> facings_;
    /// Only of SKUs with several faces.
    std::map<SkuId, std::vector<Holder>> holders_;
    Catalog catalog_;
    std::optional<Orders> orders_;
    std::optional<Rules> rules_;
    std::optional<SlottingProblem> problem_;
};

} // namespace reslot
