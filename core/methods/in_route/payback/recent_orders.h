#pragma once

#include "core/methods/routing/router.h"
#include "core/model/demand/orders.h"

#include <algorithm>
#include <deque>
#include <span>

namespace reslot {

/// The latest orders, laid over the slots that their SKUs stand in now: the evidence that moves are priced
/// on.
/// Where orders are batched, each of these is a batch.
class RecentOrders {
public:
    struct Order {
        std::vector<SkuId> skus;
        std::vector<LaneId> lanes;
        /// In each of those.
        std::vector<int> picks;

        /// The lanes that it would enter without one of its picks in `own`. `room` may be needed to hold
        /// them.
        std::span<const LaneId> lanesBesides(LaneId own, std::vector<LaneId>& room) const {
            // With no early end, which the processor would guess wrong every time.
            std::size_t place = lanes.size();
            for (std::size_t at = 0; at < lanes.size(); ++at) {
                place = lanes[at] == own ? at : place;
            }
            if (place == lanes.size() || picks[place] > 1) {
                return lanes;
            }
            room = lanes;
            room[place] = room.back();
            return std::span(room).first(room.size() - 1);
        }
    };

    /// `homes` has each SKU's slot, or noSlot. The oldest order in the window weighs `oldestWeight` times the
    /// newest.
    RecentOrders(const Floor& floor, IdVector<SkuId, SlotId> homes, int windowOrders, double oldestWeight);

    void observe(OrderLines lines);
    void relocate(SkuId sku, SlotId to);

    SlotId homeOf(SkuId sku) const { return homes_[sku]; }
    int orderCount() const { return static_cast<int>(orders_.size()); }
    int ordersWith(SkuId sku) const { return static_cast<int>(serialsOf_[sku].size()); }

    /// Among so many of the latest orders.
    int ordersWith(SkuId sku, int latest) const;
    /// 0 is the newest.
    const Order& orderAged(int age) const { return orders_[age]; }
    const Floor& floor() const { return floor_; }

    /// By their weights, the share of the orders that hold the SKU, less an average one of those.
    double shareOfRepeatOrdersWith(SkuId sku) const {
        return fadedSince(demands_[sku]) * demands_[sku].repeats * perTotalWeight_;
    }
    /// By their weights.
    double meanAge() const;

    /// Calls `visit(order, weight)` for each order that holds the SKU. The weights add up to `total`.
    template <class Visit>
    void forEachOrderWith(SkuId sku, double total, const Visit& visit) const {
        const double scale = total / weightOf(sku);
        for (const std::size_t serial : serialsOf_[sku]) {
            const std::size_t age = observed_ - 1 - serial;
            visit(orders_[age], scale * weightByAge_[age]);
        }
    }

    /// The walking that the order would have been spared had the SKU stood in `to`, by routing it both ways.
    Metres replaySaving(const Order& order, SkuId sku, SlotId to, Router& router);

private:
    /// The weights of a SKU's orders when it was last ordered. They all fade at one rate from then on.
    struct Demand {
        std::size_t lastSerial = 0;
        double all = 0;
        double repeats = 0;
    };

    double fadedSince(const Demand& demand) const {
        return weightByAge_[std::min(observed_ - 1 - demand.lastSerial, weightByAge_.size() - 1)];
    }
    double weightOf(SkuId sku) const { return fadedSince(demands_[sku]) * demands_[sku].all; }
    /// Once its serials are up to date.
    void setWeightOf(SkuId sku, double weight);
    static void addPicks(Order& order, LaneId lane, int picks);

    const Floor& floor_;
    IdVector<SkuId, SlotId> homes_;
    IdVector<SkuId, SpotId> homeSpots_;
    std::vector<double> weightByAge_;
    double totalWeight_ = 0;
    double perTotalWeight_ = 0;

    /// Newest first.
    std::deque<Order> orders_;
    std::size_t observed_ = 0;
    IdVector<SkuId, std::vector<std::size_t>> serialsOf_;
    IdVector<SkuId, Demand> demands_;
    std::vector<SpotId> spots_;
};

} // namespace reslot
