#pragma once

#include "core/methods/in_route/payback/vacancies.h"
#include "core/methods/in_route/payback/wish_list.h"
#include "core/methods/in_route/policy/policy.h"

namespace reslot {

/// What the payback policy knows, from one tour to the next.
struct PaybackState {
    const Stock& stock;
    const Rules& rules;
    MovePricer& pricer;
    WishList& wishes;
    LaneEstimate& estimate;
};

/// Chooses one tour's direction and moves.
///
/// There are two kinds of move. One grants a wish. The other carries a cold SKU out of a lane that has no
/// room for a wish, and is made only if that wish pays for both moves and for what the cold SKU loses.
class TourPlanner {
public:
    TourPlanner(const PaybackState& state, const TourAhead& tour);

    TourPlan plan();

private:
    struct Offer {
        Wish wish;
        /// noSku if the wishing SKU itself is to move.
        SkuId evicted = noSku;
        Metres value = 0;
    };
    struct Refuge {
        SlotId slot = noSlot;
        Metres loss = 0;
    };
    using Vacancy = Vacancies::Vacancy;
    enum class Prefer : std::uint8_t { Entrance, FarEnd };

    std::vector<Offer> offersFor(Direction direction, const std::vector<Offer>& evictions);
    Offer bestGrant(const WishList::Wishes& wishes, Direction direction);
    std::vector<Offer> findEvictions();
    std::vector<Wish> wishesWithoutRoom(LaneId lane);
    SkuId coldestFor(const Wish& wish, const std::vector<Offer>& taken) const;
    bool mayMakeRoom(SkuId cold, SlotId slot, SkuId waiting) const;
    Refuge refugeFor(SkuId cold, Direction direction);
    const Vacancy* vacancyFor(const Wish& wish, Direction direction, Prefer prefer);
    bool isMoving(SkuId sku) const;
    const Holding& homeOf(SkuId sku) const { return state_.stock.holdingsOf(sku).front(); }

    void grant(const Wish& wish);
    void evict(SkuId cold, const Wish& wish);
    void commit(const Move& move);

    const PaybackState& state_;
    const Floor& floor_;
    const Passings& passings_;
    std::size_t room_;
    RecentOrders& recent_;
    /// What a move must be worth: its handling.
    Metres leastSaving_;

    Vacancies vacancies_;
    /// How many SKUs wish for each lane above all others.
    IdVector<LaneId, int> firstWishCounts_;
    /// The waiting SKUs that this tour passes, and has some room for: few of all.
    std::vector<SkuId> onRoute_;
    TourPlan plan_;
};

} // namespace reslot
