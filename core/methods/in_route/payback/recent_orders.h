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
    };

    /// `homes` has each SKU's slot, or noSlot. The oldest order in the window weighs `oldestWeight` times the
    /// newest.
    RecentOrders(const Floor& floor, IdVector<SkuId, SlotId> homes, int windowOrders, double oldestWeight,
                 double depotPull = 0);

    void observe(OrderLines lines);
    void relocate(SkuId sku, SlotId to);

    SlotId homeOf(SkuId sku) const { return homes_[sku]; }
    int orderCount() const { return static_cast<int>(orders_.size()); }
    int ordersWith(SkuId sku) const { return static_cast<int>(serialsOf_[sku].size()); }

    /// Calls `visit(order, weight)` for each order that holds the SKU. The weights of all orders average 1,
    /// but the SKU's are discounted by one order's worth: to have been ordered once is no sign of demand.
    template <class Visit>
    void forEachOrderWith(SkuId sku, const Visit& visit) const {
        const double scale = orderCount() / totalWeight_ * (1 - 1.0 / std::max(ordersWith(sku), 1));
        for (const std::size_t serial : serialsOf_[sku]) {
            const std::size_t age = observed_ - 1 - serial;
            visit(orders_[age], scale * weightByAge_[age]);
        }
    }

    /// The walking that these orders would have been spared had the SKU stood in `to`, by routing each both
    /// ways.
    Metres replaySaving(SkuId sku, SlotId to, Router& router);

    /// What the SKU is charged for each metre from the depot to its lane, on top of what the replay finds.
    ///
    /// A replay moves one SKU while the others stay, so it never sees that all of an order's SKUs together
    /// could save the walk out. Each pick is therefore charged its share of that walk.
    double pullOn(SkuId sku) const;

private:
    static void addPicks(Order& order, LaneId lane, int picks);

    const Floor& floor_;
    IdVector<SkuId, SlotId> homes_;
    IdVector<SkuId, SpotId> homeSpots_;
    std::vector<double> weightByAge_;
    double totalWeight_ = 0;
    double depotPull_;

    /// Newest first.
    std::deque<Order> orders_;
    std::size_t observed_ = 0;
    IdVector<SkuId, std::vector<std::size_t>> serialsOf_;
    std::vector<SpotId> spots_;
};

} // namespace reslot
