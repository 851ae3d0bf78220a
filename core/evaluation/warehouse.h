#pragma once

#include "core/methods/in_route/policy/move.h"
#include "core/methods/routing/router.h"
#include "core/model/demand/orders.h"
#include "core/model/rules/pick_faces.h"
#include "core/model/rules/rules.h"
#include "core/model/stock/stock.h"

#include <map>

namespace reslot {

/// A visit to a slot for an order line. A line that no one slot can fill takes several.
struct Pick {
    SkuId sku{};
    /// noSlot if the SKU has none.
    SlotId slot{};
    Units taken = 0;
    /// Ordered, but not in stock.
    Units missing = 0;

    bool operator==(const Pick&) const = default;
};

/// When a SKU's stock falls to a share of what it started with, it is ordered up to that again.
///
/// The rule looks at totals alone, never at where they stand, so both runs of a pair get the same deliveries.
struct Replenishment {
    bool enabled = false;
    double reorderShare = 0;
    /// Waves between ordering and arrival. With 0 it arrives before the next wave.
    int leadWaves = 0;
};

/// The stock as time passes: picks take from it, moves rearrange it, and deliveries fill it up.
class Warehouse {
public:
    struct Delivery {
        SkuId sku{};
        std::int64_t units = 0;
        std::size_t dueWave = 0;
        bool operator==(const Delivery&) const = default;
    };
    /// All that changes, compactly.
    struct State {
        std::vector<Holding> holdings;
        /// On their way, or arrived and waiting for room.
        std::vector<Delivery> deliveries;
        std::size_t wave = 0;
        std::int64_t unitsPutAway = 0;
        PickFaces::State faces = {};
        bool operator==(const State&) const = default;
    };

    /// The rules must outlive it.
    Warehouse(Stock stock, const Rules& rules, const Replenishment& replenishment,
              const RefillRule& refillRule = {}, std::shared_ptr<const PickShares> loggedShares = nullptr);

    const Stock& stock() const { return stock_; }
    /// The slot that batches are formed by: the nearest, unless a log is being followed. noSlot if there is
    /// none.
    SlotId pickSlotOf(SkuId sku) const {
        return pickedAt_.size() > 0 && pickedAt_[sku] ? *pickedAt_[sku] : stock_.homeOf(sku);
    }
    /// From now on the SKU is picked there, whatever the stock says. It is for following a log, and for stock
    /// that is not counted.
    void pickAt(SkuId sku, SlotId slot);
    /// Null without sizes.
    PickFaces* faces() { return faces_ ? &*faces_ : nullptr; }
    const PickFaces* faces() const { return faces_ ? &*faces_ : nullptr; }
    std::int64_t unitsPutAway() const { return unitsPutAway_; }

    /// Takes the lines out of stock, and replaces `picks` with the visits that this needs. Every line gets at
    /// least
    /// one Pick, stock or no stock.
    ///
    /// With a router, a SKU in several slots is picked from whichever suits its tour. Otherwise one of its
    /// faces is drawn by their shares, from the seed. Where that runs out, the nearest slots follow.
    void pick(OrderLines lines, std::vector<Pick>& picks, Router* chooser = nullptr, std::uint64_t seed = 0);
    /// The slot that pick() would go to first for each line. noSlot if there is none.
    std::vector<SlotId> slotsFor(OrderLines lines, Router* chooser, std::uint64_t seed) const;
    /// As pick(), from slots that were chosen before. A SKU that has left its slot since is picked from its
    /// nearest.
    void pickFrom(std::span<const SlotId> slots, OrderLines lines, std::vector<Pick>& picks);

    /// Lifts them all, then puts them all down, so that one may take the room that another leaves. A move
    /// from or to noSlot gives a SKU a slot, or takes one away.
    void carryOut(std::span<const Move> moves);
    /// Moves the stock to where it stands in the other, and returns the SKUs that have moved. Units must not
    /// be counted.
    std::vector<SkuId> rearrangeAs(const Stock& planned);
    /// Puts away what has arrived.
    void endWave();

    State state() const;
    void restore(const State& state);

private:
    /// For the SKUs that one slot can serve in full.
    std::map<SkuId, SlotId> bestSlotsFor(OrderLines lines, Router& router) const;
    SlotId slotDrawnFor(SkuId sku, OrderLines lines, std::uint64_t seed) const;
    void pickLine(const OrderLine& line, SlotId slot, std::vector<Pick>& picks);
    void pickCounted(const OrderLine& line, SlotId first, std::vector<Pick>& picks);
    void reorderIfLow(SkuId sku);
    void putAway(Delivery& delivery);
    void putUpTo(Delivery& delivery, SlotId slot, std::int64_t most);
    SlotId nearestRoomFor(SkuId sku, SlotId slot) const;

    Stock stock_;
    const Rules& rules_;
    Replenishment replenishment_;
    std::shared_ptr<const PickShares> loggedShares_;
    std::optional<PickFaces> faces_;
    /// Empty until pickAt() is called.
    IdVector<SkuId, std::optional<SlotId>> pickedAt_;
    IdVector<SkuId, std::int64_t> startingUnits_;
    IdVector<SkuId, std::int64_t> unitsOnOrder_;
    std::vector<Delivery> deliveries_;
    std::size_t wave_ = 0;
    std::int64_t unitsPutAway_ = 0;
};

} // namespace reslot
