#pragma once

#include "core/model/rules/rules.h"
#include "core/model/stock/slot_list.h"

#include <span>

namespace reslot {

/// A slot for each SKU. Where sizes are given, noSlot is the reserve. Otherwise only a picture of today's
/// slots may hold it.
using Plan = IdVector<SkuId, SlotId>;

/// Fills the open slots, in the order given, with the SKUs in theirs. Those that find no room get noSlot.
Plan fillInOrder(const Rules& rules, std::span<const SkuId> skus, std::span<const SlotId> slotOrder);

/// How many SKUs stand elsewhere in the one plan than in the other.
std::size_t skusMoved(const Plan& from, const Plan& to);

/// Its units are not counted.
Stock stockOf(const std::shared_ptr<const Floor>& floor, const Plan& plan,
              std::span<const SkuSlot> furtherSlots);

/// Makes the nearest slot of each pick face the one in the plan, since that is where pickers go.
void putNearestFacingsFirst(Plan& plan, std::span<SkuSlot> facings, const Floor& floor);

/// Room for one SKU: a slot has as many places as it takes SKUs, and a reserve has one for every SKU.
enum class PlaceId : std::uint32_t {};

/// A plan that can also be looked up by place, for methods that swap.
class Occupancy {
public:
    /// The rules must outlive it.
    Occupancy(const Rules& rules, const Plan& plan);

    const Plan& plan() const { return plan_; }
    IdRange<PlaceId> places() const { return skuAt_.ids(); }
    /// Those of the reserve too.
    std::span<const PlaceId> openPlaces() const { return open_; }
    IdRange<PlaceId> placesOf(LaneId lane) const;
    IdRange<PlaceId> placesOf(SlotId slot) const {
        if (slot == noSlot) {
            return {firstPlaces_.back(), skuAt_.size() - firstPlaces_.back()};
        }
        return {firstPlaces_[indexOf(slot)], firstPlaces_[indexOf(slot) + 1] - firstPlaces_[indexOf(slot)]};
    }
    SlotId slotOf(PlaceId place) const { return slots_[place]; }
    /// noSku if it is free.
    SkuId skuAt(PlaceId place) const { return skuAt_[place]; }
    PlaceId placeOf(SkuId sku) const { return placeOf_[sku]; }

    /// Whether the rules allow it.
    bool canSwap(PlaceId a, PlaceId b) const;
    void swap(PlaceId a, PlaceId b);

private:
    bool admits(PlaceId place, SkuId sku) const;

    const Rules* rules_;
    std::vector<PlaceId> open_;
    /// For each slot, and one more for the end.
    std::vector<std::uint32_t> firstPlaces_;
    IdVector<PlaceId, SlotId> slots_;
    Plan plan_;
    IdVector<PlaceId, SkuId> skuAt_;
    IdVector<SkuId, PlaceId> placeOf_;
};

} // namespace reslot
