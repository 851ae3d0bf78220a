#pragma once

#include "core/methods/in_route/payback/usual_pick.h"
#include "core/methods/in_route/policy/policy.h"

#include <memory>
#include <optional>

namespace reslot {

/// What a move is expected to save on the tours within which it must pay back. It is worth making if that is
/// more than its handling.
class MovePricer {
public:
    /// A SKU's picks on those tours, split by what they are taken to be like.
    struct PicksAhead {
        double likeItsOwn = 0;
        double likeAnyPick = 0;

        double all() const { return likeItsOwn + likeAnyPick; }
    };

    explicit MovePricer(const PolicyContext& context);

    void observe(OrderLines picked);
    /// Before each tour is planned.
    void catchUp();
    /// For each lane of a tour: whether a SKU that is worth two moves finds no room in it.
    void noteCrowding(LaneId lane, bool isCrowded);

    RecentOrders& recent() { return recent_; }
    const RecentOrders& recent() const { return recent_; }
    const UsualPick& usualPick() const { return usual_; }

    /// The walk that takes as long as handling one move; at least a metre.
    Metres handling() const { return handling_; }
    double paybackTours() const { return paybackTours_; }
    std::vector<Figure> figures() const;

    PicksAhead picksAhead(SkuId sku) const;
    /// To have been ordered once is no sign of demand.
    double allPicksAhead(SkuId sku) const { return paybackTours_ * recent_.shareOfRepeatOrdersWith(sku); }
    /// What the SKU is charged for each metre from the depot to its lane, on top of what a replay finds.
    ///
    /// A replay moves one SKU while the others stay, so it never sees that all of an order's SKUs together
    /// could save the walk out. Each pick is therefore charged its share of that walk.
    double pullOn(SkuId sku, const PicksAhead& picks) const;
    /// What standing in the lane costs because others wait for the room: up to the move that will have to
    /// make it again.
    Metres priceOfRoomIn(LaneId lane) const { return handling_ * crowding_[lane]; }

    /// By routing the SKU's recent orders both ways. It includes the time for the level, as the walk that it
    /// would buy.
    Metres walkingSaved(SkuId sku, SlotId to);
    /// With the pull and the price of room, which are no real metres.
    Metres worthOf(SkuId sku, SlotId to, Metres walkingSaved) const;

private:
    const Floor& floor_;
    const Rules& rules_;
    MetresPerSecond walkingSpeed_;
    Metres handling_;
    double margin_;
    int lookback_;
    double depotPull_;

    double paybackTours_ = 1;
    std::unique_ptr<Router> router_;
    RecentOrders recent_;
    int toursSeen_ = 0;
    UsualPick usual_;
    /// Of the tours seen. None until a tour is planned.
    std::optional<int> usualIsAsOf_;

    /// From 0 to 1: how often lately.
    IdVector<LaneId, double> crowding_;
};

} // namespace reslot
