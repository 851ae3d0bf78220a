#pragma once

#include "core/model/slot_list.h"

#include <span>

namespace reslot {

/// A slot for each SKU. Only a picture of today's slots may hold noSlot.
using Plan = IdVector<SkuId, SlotId>;

/// Fills the slots, in the order given, with the SKUs in theirs. There must be room for all.
Plan fillInOrder(const Floor& floor, std::span<const SkuId> skus, std::span<const SlotId> slotOrder);

/// How many SKUs stand elsewhere in the one plan than in the other.
std::size_t skusMoved(const Plan& from, const Plan& to);

SlotList toSlotList(const Plan& plan, const Floor& floor, const Catalog& catalog, std::string name);

/// Room for one SKU: a slot has as many places as it takes SKUs.
enum class PlaceId : std::uint32_t {};

/// A plan that can also be looked up by place, for methods that swap.
class Occupancy {
public:
    Occupancy(const Floor& floor, const Plan& plan);

    const Plan& plan() const { return plan_; }
    IdRange<PlaceId> places() const { return skuAt_.ids(); }
    IdRange<PlaceId> placesOf(LaneId lane) const;
    SlotId slotOf(PlaceId place) const { return SlotId{static_cast<std::uint32_t>(place) / placesPerSlot_}; }
    /// noSku if it is free.
    SkuId skuAt(PlaceId place) const { return skuAt_[place]; }
    PlaceId placeOf(SkuId sku) const { return placeOf_[sku]; }

    void swap(PlaceId a, PlaceId b);

private:
    const Floor* floor_;
    std::uint32_t placesPerSlot_;
    Plan plan_;
    IdVector<PlaceId, SkuId> skuAt_;
    IdVector<SkuId, PlaceId> placeOf_;
};

} // namespace reslot
