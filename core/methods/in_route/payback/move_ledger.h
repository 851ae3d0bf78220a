#pragma once

#include "core/methods/in_route/payback/recent_orders.h"

namespace reslot {

/// Follows the moves that were made, to learn what the next ones are worth.
class MoveLedger {
public:
    enum class Purpose : std::uint8_t { ToSave, ToMakeRoom };

    explicit MoveLedger(std::size_t skuCount) : entries_(skuCount) {}

    /// For a move that makes room, the promise is that of the SKU that waits for it. It counts from the tour
    /// after the one that makes it.
    void enter(SkuId sku, SlotId from, Metres promisedPerTour, Purpose purpose);
    /// Call when `recent` has a new order, the last of so many. Some of its moved SKUs are put back in
    /// thought.
    void follow(RecentOrders& recent, int toursSeen, Router& router);

    /// What the moves have saved of what they promised, less what the SKUs that made room have lost.
    double shareKept() const;
    /// The tours until a moved SKU moves again; no more than have been seen.
    double lifeOfAMove() const;

private:
    struct Entry {
        SlotId from = noSlot;
        Metres promisedPerTour = 0;
        Purpose purpose = Purpose::ToSave;

        bool promises() const { return from != noSlot && purpose == Purpose::ToSave; }
    };

    double promisesKeptOnLatest(RecentOrders& recent, Router& router);

    IdVector<SkuId, Entry> entries_;
    std::vector<std::pair<SkuId, Entry>> underWay_;
    std::vector<SkuId> movedOnLatest_;
    int toursSeen_ = 0;
    int standing_ = 0;
    /// These fade. One move that stands for one tour adds 1 to the first, and 1 to the second if it saves
    /// what it promised.
    double promisesDue_ = 0;
    double promisesKept_ = 0;
    double movesUndone_ = 0;
};

} // namespace reslot
