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
/// A SKU is estimated again only when it has moved, when enough of its orders are new, or in its turn among
/// those that wait. Its wishes go stale meanwhile, which is harmless: no move is made without a fresh replay.
class WishList {
public:
    /// One SKU's wishes, best first; never empty.
    using Wishes = std::vector<Wish>;

    WishList(const MovePricer& pricer, std::size_t skuCount);

    void noteOrdered(SkuId sku);
    void noteMoved(SkuId sku);
    void refresh(Metres leastSaving);
    /// Forgets a wish that a replay has refuted.
    void drop(const Wish& wish);

    /// Of the SKUs that wish for the lane above all others, best first.
    std::span<const Wish> firstWishesFor(LaneId lane) const { return firstWishes_[lane]; }
    /// The waiting SKUs that stood in the lane at the last refresh.
    std::span<const SkuId> waitingIn(LaneId lane) const { return waitingIn_[lane]; }
    /// These two are for a waiting SKU. Its place in the list breaks ties.
    const Wishes& of(SkuId sku) const { return waiting_[placeOf(sku)]; }
    int placeOf(SkuId sku) const { return statuses_[sku].placeInList; }

private:
    static constexpr int notWaiting = -1;
    struct Status {
        int placeInList = notWaiting;
        int newOrders = 0;
        bool isStale = false;
        LaneId listedIn{};
    };

    void store(SkuId sku, const Wishes& wishes);

    const Floor& floor_;
    const RecentOrders& recent_;
    LaneEstimate estimate_;
    IdVector<SkuId, Status> statuses_;
    std::vector<SkuId> stale_;
    /// Counts through the waiting SKUs.
    std::size_t turn_ = 0;
    std::vector<Wishes> waiting_;
    IdVector<LaneId, std::vector<Wish>> firstWishes_;
    IdVector<LaneId, std::vector<SkuId>> waitingIn_;
};

} // namespace reslot
