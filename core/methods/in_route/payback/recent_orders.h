#pragma once

#include "core/methods/routing/router.h"
#include "core/model/demand/orders.h"

#include <deque>

namespace reslot {

/// The latest orders, laid over the slots that their SKUs stand in now: the evidence that moves are priced
/// on.
/// Where orders are batched, each of these is a batch.
class RecentOrders {
public:
    struct LaneLoad {
        LaneId lane{};
        int picks = 0;
    };
    struct Order {
        std::vector<SkuId> skus;
        std::vector<LaneLoad> lanes;

        /// Replaces `others` with the lanes that it would enter without one of its picks in `own`.
        void lanesBesides(LaneId own, std::vector<LaneId>& others) const {
            others.clear();
            for (const auto [lane, picks] : lanes) {
                if (lane != own || picks > 1) {
                    others.push_back(lane);
                }
            }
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

    /// These two go by the orders' weights.
    double shareOfOrdersWith(SkuId sku) const { return orders_.empty() ? 0 : weightOf(sku) / totalWeight_; }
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
    double weightOf(SkuId sku) const {
        return serialsOf_[sku].empty()
                   ? 0
                   : weightsWhenLastOrdered_[sku] * weightByAge_[observed_ - 1 - serialsOf_[sku].back()];
    }
    static void addPicks(Order& order, LaneId lane, int picks);

    const Floor& floor_;
    IdVector<SkuId, SlotId> homes_;
    IdVector<SkuId, SpotId> homeSpots_;
    std::vector<double> weightByAge_;
    double totalWeight_ = 0;

    /// Newest first.
    std::deque<Order> orders_;
    std::size_t observed_ = 0;
    IdVector<SkuId, std::vector<std::size_t>> serialsOf_;
    /// Of all its orders. They fade at one rate, so one sum does for them all.
    IdVector<SkuId, double> weightsWhenLastOrdered_;
    std::vector<SpotId> spots_;
};

} // namespace reslot
