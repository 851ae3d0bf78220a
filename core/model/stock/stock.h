#pragma once

#include "core/model/floor/floor.h"

#include <memory>
#include <span>

namespace reslot {

/// What one slot holds of one SKU.
struct Holding {
    SkuId sku{};
    SlotId slot{};
    Units units = 0;
    /// The level that deliveries restore. 0 for overflow, which gives its place up once it is empty.
    Units usualUnits = 0;

    /// The room that it needs once it is topped up.
    Units fullSize() const { return std::max(units, usualUnits); }
    bool operator==(const Holding&) const = default;
};

/// One of the slots that a SKU stands in.
struct SkuSlot {
    SkuId sku{};
    SlotId slot{};

    bool operator==(const SkuSlot&) const = default;
};

enum class StockKeeping : std::uint8_t {
    /// A slot never runs out, and every holding has 0 units.
    Uncounted,
    Counted
};

/// Which SKUs stand in which slots. It never lets a slot overfill: an attempt throws std::logic_error.
class Stock {
public:
    Stock(std::shared_ptr<const Floor> floor, std::size_t skuCount, StockKeeping keeping);

    const Floor& floor() const { return *floor_; }
    bool isCounted() const { return keeping_ == StockKeeping::Counted; }
    IdRange<SkuId> skus() const { return bySku_.ids(); }

    /// Nearest to the depot first.
    std::span<const Holding> holdingsOf(SkuId sku) const { return bySku_[sku]; }
    /// In order of their ids.
    std::span<const SkuId> skusIn(SlotId slot) const { return bySlot_[slot]; }
    /// The SKU's slot nearest to the depot, or noSlot.
    SlotId homeOf(SkuId sku) const { return bySku_[sku].empty() ? noSlot : bySku_[sku].front().slot; }
    IdVector<SkuId, SlotId> homes() const;
    /// All but each SKU's nearest.
    std::vector<SkuSlot> furtherSlots() const;
    std::vector<SlotId> slotsOf(SkuId sku) const;
    /// Null if the SKU is not there. Any change to the stock invalidates the pointer.
    const Holding* find(SkuId sku, SlotId slot) const;
    std::int64_t unitsOf(SkuId sku) const;

    /// How many more SKUs the slot takes.
    int freePlaces(SlotId slot) const {
        return floor_->has(slot) ? floor_->placesIn(slot) - static_cast<int>(bySlot_[slot].size()) : 0;
    }
    int freePlaces(LaneId lane) const { return freeInLane_[lane]; }
    Units freeUnits(SlotId slot) const;
    /// The room that stays free when the slot's SKUs are all topped up. Negative if they cannot all be.
    Units unreservedUnits(SlotId slot) const;
    bool fits(const Holding& holding) const;
    /// How much of a slot it takes up: by units where they are limited, otherwise by SKUs.
    double shareOfSlot(const Holding& holding) const;

    /// Adds to what the slot already holds of the SKU.
    void put(const Holding& holding);
    /// Takes all of the SKU out of the slot.
    Holding lift(SkuId sku, SlotId slot);
    void takeUnits(SkuId sku, SlotId slot, Units units);

    /// Everything, compactly and in order of SKU. assign() restores it.
    std::vector<Holding> holdings() const;
    void assign(std::span<const Holding> holdings);

private:
    bool limitsUnits() const { return isCounted() && floor_->layout().unitsPerSlot > 0; }
    Holding& existing(SkuId sku, SlotId slot);

    std::shared_ptr<const Floor> floor_;
    StockKeeping keeping_;
    IdVector<SkuId, std::vector<Holding>> bySku_;
    IdVector<SlotId, std::vector<SkuId>> bySlot_;
    IdVector<SlotId, Units> unitsInSlot_;
    IdVector<LaneId, int> freeInLane_;
};

} // namespace reslot
