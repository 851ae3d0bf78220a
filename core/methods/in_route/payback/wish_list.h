#pragma once

#include "core/methods/in_route/payback/lane_estimate.h"

namespace reslot {

/// A lane in which a SKU would save enough to be worth a move, by the quick estimate.
struct Wish {
    SkuId sku{};
    LaneId lane{};
    Metres savingAtEntrance = 0;
    double lossPerMetreDeep = 0;

    Metres savingAt(Metres depth) const { return savingAtEntrance - lossPerMetreDeep * depth; }
};

/// The SKUs that are waiting for a tour to take them somewhere better.
///
/// A SKU is estimated again only when it has moved, or enough of its orders are new. Its wishes go stale
/// meanwhile, which is harmless: no move is made without a fresh replay.
class WishList {
public:
    /// One SKU's wishes, best first; never empty.
    using Wishes = std::vector<Wish>;

    WishList(const Floor& floor, const RecentOrders& recent, std::size_t skuCount);

    void noteOrdered(SkuId sku);
    void noteMoved(SkuId sku);
    void refresh(Metres leastSaving);
    /// Forgets a wish that a replay has refuted.
    void drop(const Wish& wish);

    std::span<const Wishes> waiting() const { return waiting_; }

private:
    static constexpr int notWaiting = -1;
    struct Status {
        int placeInList = notWaiting;
        int newOrders = 0;
        bool isStale = false;
    };

    void store(SkuId sku, const Wishes& wishes);

    const Floor& floor_;
    const RecentOrders& recent_;
    LaneEstimate estimate_;
    IdVector<SkuId, Status> statuses_;
    std::vector<SkuId> stale_;
    std::vector<Wishes> waiting_;
};

} // namespace reslot
