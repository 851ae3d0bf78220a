#include "core/methods/slotting/search/area_loads.h"

#include <numeric>

namespace reslot {

IdVector<SkuId, float> linesOn(const TourSet& tours, const SlottingProblem& problem) {
    constexpr std::size_t mostOrders = 20'000;
    const OrderRange latest = problem.latestOrders(mostOrders);
    const IdVector<SkuId, int> counts =
        countPicks(problem.orders, latest.first, latest.end, tours.skus().size());
    const IdVector<SkuId, float> picks = tours.weightedPicks();
    const double scale = std::accumulate(picks.begin(), picks.end(), 0.0) /
                         std::max(std::accumulate(counts.begin(), counts.end(), 0.0), 1.0);
    IdVector<SkuId, float> lines;
    std::ranges::for_each(counts, [&](int count) { lines.append(static_cast<float>(scale * count)); });
    return lines;
}

AreaLoads::AreaLoads(std::shared_ptr<const Terms> terms, const Plan& plan)
    : terms_(std::move(terms)), plan_(plan), picksIn_(terms_->areaCount) {
    for (const SkuId sku : plan.ids()) {
        addPicks(plan[sku], terms_->picks[sku]);
    }
}

void AreaLoads::addPicks(SlotId slot, double picks) {
    if (slot != noSlot) {
        picksIn_[terms_->areaOf[slot]] += picks;
    }
}

double AreaLoads::cost() const {
    double all = 0;
    for (std::uint32_t area = 0; area < picksIn_.size(); ++area) {
        all += terms_->costOf(area, picksIn_[area]);
    }
    return all;
}

double AreaLoads::changeOfSwap(SkuId sku, SlotId to, SkuId displaced) const {
    const SlotId from = plan_[sku];
    if (from != noSlot && to != noSlot && terms_->areaOf[from] == terms_->areaOf[to]) {
        return 0;
    }
    const auto changeAt = [&](SlotId slot, double more) {
        if (slot == noSlot) {
            return 0.0;
        }
        const std::uint32_t area = terms_->areaOf[slot];
        return terms_->costOf(area, picksIn_[area] + more) - terms_->costOf(area, picksIn_[area]);
    };
    return changeAt(to, picksCarriedBy(sku, displaced)) + changeAt(from, -picksCarriedBy(sku, displaced));
}

void AreaLoads::swap(SkuId sku, SlotId to, SkuId displaced) {
    addPicks(to, picksCarriedBy(sku, displaced));
    addPicks(plan_[sku], -picksCarriedBy(sku, displaced));
    if (displaced != noSku) {
        plan_[displaced] = plan_[sku];
    }
    plan_[sku] = to;
}

} // namespace reslot
