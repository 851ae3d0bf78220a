#include "core/methods/slotting/plan/holding_problem.h"

#include "core/base/text.h"
#include "core/methods/routing/spot_choice.h"
#include "core/model/rules/facings.h"

#include <algorithm>

namespace reslot {

HoldingProblem::HoldingProblem(const SlottingProblem& bySku) : bySku_(bySku) {
    if (bySku.furtherSlots.empty()) {
        return;
    }
    const Stock stock = bySku.todaysStock();
    for (const SkuId sku : stock.skus()) {
        addFacesOf(sku, stock);
    }
    catalog_ = bySku.catalog;
    Plan today = stock.homes();
    for (const auto& [sku, slot] : furtherFaces_) {
        // No SKU has such a key, since the readers trim them.
        catalog_.add(bySku.catalog.code(sku), message(" ", today.size()));
        today.append(slot);
    }
    rules_.emplace(bySku.rules.withSkusFor(furtherFaces_));
    if (!furtherFaces_.empty()) {
        orders_.emplace(ordersByHolding());
    }
    problem_.emplace(SlottingProblem{.floor = bySku.floor,
                                     .rules = *rules_,
                                     .catalog = catalog_,
                                     .orders = orders_ ? *orders_ : bySku.orders,
                                     .orderCount = bySku.orderCount,
                                     .skuCount = today.size(),
                                     .settings = bySku.settings,
                                     .today = today,
                                     .volumes = volumesByHolding(),
                                     .stop = bySku.stop,
                                     .expectsNewcomers = bySku.expectsNewcomers,
                                     .todaysFacings = facings_});
    if (bySku.onProgress) {
        problem_->onProgress = [this](const Plan& plan) { bySku_.onProgress(this->bySku({plan}).plan); };
    }
}

void HoldingProblem::addFacesOf(SkuId sku, const Stock& stock) {
    const PickShares noLog;
    const Faces faces =
        facesOf(sku, stock, bySku_.rules.fitIfAny(), bySku_.loggedShares ? *bySku_.loggedShares : noLog);
    for (const Face& face : faces) {
        SkuId holding = sku;
        if (face.slot() != stock.homeOf(sku)) {
            holding = idAt<SkuId>(bySku_.skuCount + furtherFaces_.size());
            furtherFaces_.push_back({sku, face.slot()});
        }
        if (faces.size() > 1) {
            holders_[sku].push_back({holding, face.slot(), face.share});
        }
        std::for_each(face.slots.begin() + 1, face.slots.end(), [&](SlotId slot) {
            facings_.push_back({holding, slot});
        });
    }
}

/// About what a router would choose.
SkuId HoldingProblem::holdingNearestTo(OrderLines lines, SkuId sku) const {
    const Floor& floor = bySku_.floor;
    const auto detourTo = [&](const Holder& holder) {
        Metres least = floor.distanceFromDepot(holder.slot);
        for (const OrderLine& line : lines) {
            if (const SlotId other = bySku_.today[line.sku]; line.sku != sku && other != noSlot) {
                least = std::min(least, floor.distance(floor.spotOf(other), floor.spotOf(holder.slot)));
            }
        }
        return least;
    };
    return std::ranges::min(holders_.at(sku), {}, detourTo).holding;
}

Orders HoldingProblem::ordersByHolding() const {
    const Orders& orders = bySku_.orders;
    const bool routerChooses = bySku_.settings[setting::pickFrom] == PickFrom::Best;
    Random random = bySku_.random();
    const auto holdingDrawn = [&random](const std::vector<Holder>& holders) {
        double draw = random.fraction();
        const auto drawn = std::ranges::find_if(
            holders, [&draw](const Holder& holder) { return (draw -= holder.share) < 0; });
        return (drawn != holders.end() ? *drawn : holders.front()).holding;
    };
    Orders::Parts parts;
    std::vector<OrderLine> lines;
    for (std::size_t order = 0; order < bySku_.orderCount; ++order) {
        lines.assign(orders.lines(order).begin(), orders.lines(order).end());
        for (OrderLine& line : lines) {
            if (const auto found = holders_.find(line.sku); found != holders_.end()) {
                line.sku = routerChooses ? holdingNearestTo(orders.lines(order), line.sku)
                                         : holdingDrawn(found->second);
            }
        }
        parts.append(orders.code(order), lines);
        if (const std::optional<Timestamp> time = orders.time(order)) {
            parts.times.push_back(*time);
        }
    }
    return {catalog_, std::move(parts)};
}

IdVector<SkuId, double> HoldingProblem::volumesByHolding() const {
    IdVector<SkuId, double> volumes = bySku_.volumes;
    if (volumes.size() > 0) {
        std::ranges::for_each(furtherFaces_,
                              [&](const SkuSlot& face) { volumes.append(bySku_.volumes[face.sku]); });
    }
    return volumes;
}

std::vector<SkuId> HoldingProblem::holdingsOf(SkuId sku) const {
    const auto found = holders_.find(sku);
    if (found == holders_.end()) {
        return {sku};
    }
    std::vector<SkuId> holdings(found->second.size());
    std::ranges::transform(found->second, holdings.begin(), &Holder::holding);
    return holdings;
}

MadePlan HoldingProblem::bySku(MadePlan made) const {
    if (furtherFaces_.empty()) {
        return made;
    }
    Stock stock(bySku_.rules.sharedFloor(), bySku_.skuCount, StockKeeping::Uncounted);
    // A plan that is still being made may put more into a slot than it takes.
    const auto put = [&](SkuId holding, SlotId slot) {
        if (slot != noSlot && stock.fits({skuOf(holding), slot})) {
            stock.put({skuOf(holding), slot});
        }
    };
    for (const SkuId holding : made.plan.ids()) {
        put(holding, made.plan[holding]);
    }
    for (const auto& [holding, slot] : made.furtherSlots) {
        put(holding, slot);
    }
    made.plan = stock.homes();
    made.furtherSlots = stock.furtherSlots();
    return made;
}

} // namespace reslot
