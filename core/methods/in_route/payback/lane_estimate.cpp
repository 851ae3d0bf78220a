#include "core/methods/in_route/payback/lane_estimate.h"

namespace reslot {

LaneEstimate::LaneEstimate(const MovePricer& pricer)
    : floor_(pricer.recent().floor()), pricer_(pricer), reach_(reachOn(floor_)),
      enteredAnyway_(floor_.lanes().size()), costs_(floor_.lanes().size()) {}

void LaneEstimate::compute(SkuId sku) {
    const SlotId home = pricer_.recent().homeOf(sku);
    const LaneId homeLane = floor_.laneOf(home);
    const MovePricer::PicksAhead picks = pricer_.picksAhead(sku);
    const UsualPick& usual = pricer_.usualPick();
    reach_->clear();
    enteredAnyway_.fill(0);
    perMetreDeep_ = picks.likeAnyPick * usual.perMetreDeep;
    pricer_.recent().forEachOrderWith(
        sku, picks.likeItsOwn, [&](const RecentOrders::Order& order, double weight) {
            const std::span<const LaneId> others = order.lanesBesides(homeLane, others_);
            std::ranges::for_each(others, [&](LaneId lane) { enteredAnyway_[lane] += weight; });
            reach_->addOrder(others, weight);
            perMetreDeep_ += 2 * weight / static_cast<double>(order.skus.size());
        });
    reach_->priceEveryLane(costs_);
    const double pull = pricer_.pullOn(sku, picks);
    for (const LaneId lane : floor_.lanes()) {
        costs_[lane] += (picks.likeItsOwn - enteredAnyway_[lane]) * floor_.lengthOf(lane) +
                        picks.likeAnyPick * usual.atEntrance[lane] + pull * floor_.distanceFromDepot(lane) +
                        pricer_.priceOfRoomIn(lane);
    }
    costAtHome_ = costs_[homeLane] + perMetreDeep_ * floor_.depthOf(home);
}

} // namespace reslot
