#include "core/methods/in_route/payback/recent_orders.h"

#include <algorithm>

namespace reslot {

RecentOrders::RecentOrders(const Floor& floor, IdVector<SkuId, SlotId> homes, int windowOrders,
                           double oldestWeight)
    : floor_(floor), homes_(std::move(homes)), serialsOf_(homes_.size()), demands_(homes_.size()) {
    for (const SlotId home : homes_) {
        homeSpots_.append(floor.spotOf(home));
    }
    for (int age = 0; age < windowOrders; ++age) {
        weightByAge_.push_back(std::pow(oldestWeight, static_cast<double>(age) / windowOrders));
    }
}

void RecentOrders::observe(OrderLines lines) {
    if (orders_.size() == weightByAge_.size()) {
        for (const SkuId sku : orders_.back().skus) {
            std::vector<std::size_t>& serials = serialsOf_[sku];
            const double oldest = weightByAge_[serials.back() - serials.front()];
            serials.erase(serials.begin());
            setWeightOf(sku, demands_[sku].all - oldest);
        }
        orders_.pop_back();
    } else {
        totalWeight_ += weightByAge_[orders_.size()];
        perTotalWeight_ = 1 / totalWeight_;
    }
    Order& order = orders_.emplace_front();
    for (const OrderLine& line : lines) {
        if (homes_[line.sku] != noSlot) {
            order.skus.push_back(line.sku);
            addPicks(order, floor_.laneOf(homeSpots_[line.sku]), 1);
            std::vector<std::size_t>& serials = serialsOf_[line.sku];
            const double earlier =
                serials.empty() ? 0 : demands_[line.sku].all * weightByAge_[observed_ - serials.back()];
            serials.push_back(observed_);
            setWeightOf(line.sku, 1 + earlier);
        }
    }
    ++observed_;
}

void RecentOrders::setWeightOf(SkuId sku, double weight) {
    const std::vector<std::size_t>& serials = serialsOf_[sku];
    demands_[sku] =
        serials.empty() ? Demand() : Demand{serials.back(), weight, weight * (1 - 1.0 / ordersWith(sku))};
}

void RecentOrders::relocate(SkuId sku, SlotId to) {
    for (const std::size_t serial : serialsOf_[sku]) {
        Order& order = orders_[observed_ - 1 - serial];
        addPicks(order, floor_.laneOf(homes_[sku]), -1);
        addPicks(order, floor_.laneOf(to), 1);
    }
    homes_[sku] = to;
    homeSpots_[sku] = floor_.spotOf(to);
}

int RecentOrders::ordersWith(SkuId sku, int latest) const {
    return static_cast<int>(std::ranges::count_if(
        serialsOf_[sku], [&](std::size_t serial) { return serial + latest >= observed_; }));
}

double RecentOrders::meanAge() const {
    double ages = 0;
    for (int age = 0; age < orderCount(); ++age) {
        ages += age * weightByAge_[age] / totalWeight_;
    }
    return ages;
}

Metres RecentOrders::replaySaving(const Order& order, SkuId sku, SlotId to, Router& router) {
    spots_.clear();
    for (const SkuId other : order.skus) {
        if (other != sku) {
            spots_.push_back(homeSpots_[other]);
        }
    }
    spots_.push_back(homeSpots_[sku]);
    const Metres before = router.length(spots_);
    spots_.back() = floor_.spotOf(to);
    return before - router.length(spots_);
}

void RecentOrders::addPicks(Order& order, LaneId lane, int picks) {
    const std::ptrdiff_t place = std::ranges::find(order.lanes, lane) - order.lanes.begin();
    if (place == std::ssize(order.lanes)) {
        order.lanes.push_back(lane);
        order.picks.push_back(0);
    }
    order.picks[place] += picks;
    if (order.picks[place] == 0) {
        order.lanes.erase(order.lanes.begin() + place);
        order.picks.erase(order.picks.begin() + place);
    }
}

} // namespace reslot
