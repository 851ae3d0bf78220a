#include "core/methods/in_route/payback/lane_estimate.h"

namespace reslot {
namespace {

template <class PositionOf>
std::vector<Metres> positions(int count, PositionOf positionOf) {
    std::vector<Metres> all(count);
    for (int index = 0; index < count; ++index) {
        all[index] = positionOf(index);
    }
    return all;
}

} // namespace

LaneEstimate::Reach::Reach(std::vector<Metres> positions)
    : positions_(std::move(positions)), lowestAt_(positions_.size()), highestAt_(positions_.size()),
      totals_(positions_.size()) {}

void LaneEstimate::Reach::clear() {
    std::ranges::fill(lowestAt_, 0);
    std::ranges::fill(highestAt_, 0);
}

void LaneEstimate::Reach::addOrder(int lowest, int highest, double weight) {
    lowestAt_[lowest] += weight;
    highestAt_[highest] += weight;
}

void LaneEstimate::Reach::total() {
    double fallingShort = 0;
    totals_.front() = 0;
    for (std::size_t at = 1; at < positions_.size(); ++at) {
        fallingShort += highestAt_[at - 1];
        totals_[at] = totals_[at - 1] + fallingShort * (positions_[at] - positions_[at - 1]);
    }
    fallingShort = 0;
    Metres downwards = 0;
    for (std::size_t at = positions_.size() - 1; at > 0; --at) {
        fallingShort += lowestAt_[at];
        downwards += fallingShort * (positions_[at] - positions_[at - 1]);
        totals_[at - 1] += downwards;
    }
}

LaneEstimate::LaneEstimate(const Floor& floor, const RecentOrders& recent)
    : floor_(floor), recent_(recent),
      across_(positions(floor.aisleCount(), [&](int aisle) { return floor.aisleX(aisle); })),
      along_(
          positions(floor.blockCount() + 1, [&](int crossAisle) { return floor.crossAisleY(crossAisle); })),
      enteredAnyway_(floor.lanes().size()), costs_(floor.lanes().size()) {}

void LaneEstimate::compute(SkuId sku) {
    const SlotId home = recent_.homeOf(sku);
    const LaneId homeLane = floor_.laneOf(home);
    across_.clear();
    along_.clear();
    enteredAnyway_.fill(0);
    perMetreDeep_ = 0;
    double allOrders = 0;
    recent_.forEachOrderWith(sku, [&](const RecentOrders::Order& order, double weight) {
        int left = floor_.layout().depotAisle;
        int right = left;
        int front = floor_.layout().depotCrossAisle;
        int back = front;
        for (const auto [lane, picks] : order.lanes) {
            if (lane != homeLane || picks > 1) {
                enteredAnyway_[lane] += weight;
                left = std::min(left, floor_.aisleOf(lane));
                right = std::max(right, floor_.aisleOf(lane));
                front = std::min(front, floor_.entranceCrossAisle(lane));
                back = std::max(back, floor_.entranceCrossAisle(lane));
            }
        }
        across_.addOrder(left, right, weight);
        along_.addOrder(front, back, weight);
        allOrders += weight;
        perMetreDeep_ += 2 * weight / static_cast<double>(order.skus.size());
    });
    across_.total();
    along_.total();
    const double pull = recent_.pullOn(sku);
    for (const LaneId lane : floor_.lanes()) {
        costs_[lane] = (allOrders - enteredAnyway_[lane]) * floor_.blockLength(floor_.blockOf(lane)) +
                       2 * (across_.to(floor_.aisleOf(lane)) + along_.to(floor_.entranceCrossAisle(lane))) +
                       pull * floor_.distanceFromDepot(lane);
    }
    costAtHome_ = costs_[homeLane] + perMetreDeep_ * floor_.depthOf(home);
}

} // namespace reslot
