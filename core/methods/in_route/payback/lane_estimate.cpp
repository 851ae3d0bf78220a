#include "core/methods/in_route/payback/lane_estimate.h"

namespace reslot {

LaneEstimate::LaneEstimate(const Floor& floor, const RecentOrders& recent)
    : floor_(floor), recent_(recent), reach_(reachOn(floor)), enteredAnyway_(floor.lanes().size()),
      costs_(floor.lanes().size()) {}

void LaneEstimate::compute(SkuId sku) {
    const SlotId home = recent_.homeOf(sku);
    const LaneId homeLane = floor_.laneOf(home);
    reach_->clear();
    enteredAnyway_.fill(0);
    perMetreDeep_ = 0;
    double allOrders = 0;
    recent_.forEachOrderWith(sku, [&](const RecentOrders::Order& order, double weight) {
        others_.clear();
        for (const auto [lane, picks] : order.lanes) {
            if (lane != homeLane || picks > 1) {
                enteredAnyway_[lane] += weight;
                others_.push_back(lane);
            }
        }
        reach_->addOrder(others_, weight);
        allOrders += weight;
        perMetreDeep_ += 2 * weight / static_cast<double>(order.skus.size());
    });
    reach_->priceEveryLane(costs_);
    const double pull = recent_.pullOn(sku);
    for (const LaneId lane : floor_.lanes()) {
        costs_[lane] = (allOrders - enteredAnyway_[lane]) * floor_.lengthOf(lane) + costs_[lane] +
                       pull * floor_.distanceFromDepot(lane);
    }
    costAtHome_ = costs_[homeLane] + perMetreDeep_ * floor_.depthOf(home);
}

} // namespace reslot
