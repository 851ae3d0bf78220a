#include "core/methods/slotting/plan/plan.h"

#include "core/base/errors.h"
#include "core/base/words.h"

namespace reslot {

Plan fillInOrder(const Rules& rules, std::span<const SkuId> skus, std::span<const SlotId> slotOrder) {
    Plan plan(skus.size(), noSlot);
    std::size_t rank = 0;
    for (const SlotId slot : slotOrder) {
        for (int left = rules.isOpen(slot) ? rules.floor().placesIn(slot) : 0; left > 0 && rank < skus.size();
             --left) {
            plan[skus[rank++]] = slot;
        }
    }
    return plan;
}

std::size_t skusMoved(const Plan& from, const Plan& to) {
    std::size_t moved = 0;
    for (const SkuId sku : from.ids()) {
        moved += from[sku] != to[sku] ? 1 : 0;
    }
    return moved;
}

Stock stockOf(const std::shared_ptr<const Floor>& floor, const Plan& plan,
              std::span<const SkuSlot> furtherSlots) {
    Stock stock(floor, plan.size(), StockKeeping::Uncounted);
    for (const SkuId sku : plan.ids()) {
        if (plan[sku] != noSlot) {
            stock.put({sku, plan[sku]});
        }
    }
    for (const auto& [sku, slot] : furtherSlots) {
        stock.put({sku, slot});
    }
    return stock;
}

void putNearestFacingsFirst(Plan& plan, std::span<SkuSlot> facings, const Floor& floor) {
    const auto nearness = [&floor](SlotId slot) { return std::pair(floor.distanceFromDepot(slot), slot); };
    for (SkuSlot& facing : facings) {
        if (nearness(facing.slot) < nearness(plan[facing.sku])) {
            std::swap(facing.slot, plan[facing.sku]);
        }
    }
}

Occupancy::Occupancy(const Rules& rules, const Plan& plan)
    : rules_(&rules), plan_(plan), placeOf_(plan.size()) {
    constexpr std::size_t mostPlaces = 8'000'000;
    std::size_t count = 0;
    for (const SlotId slot : rules.floor().allSlots()) {
        firstPlaces_.push_back(static_cast<std::uint32_t>(count));
        count += rules.floor().placesIn(slot);
    }
    firstPlaces_.push_back(static_cast<std::uint32_t>(count));
    if (count > mostPlaces) {
        throw InputError(
            say("The floor has room for %1 SKUs, and this method's limit is %2.", count, mostPlaces));
    }
    skuAt_ = IdVector<PlaceId, SkuId>(count + (rules.haveSizes() ? plan.size() : 0), noSku);
    for (const SlotId slot : rules.floor().allSlots()) {
        while (slots_.size() < firstPlaces_[indexOf(slot) + 1]) {
            slots_.append(slot);
        }
    }
    while (slots_.size() < skuAt_.size()) {
        slots_.append(noSlot);
    }
    std::ranges::copy_if(places().toVector(), std::back_inserter(open_), [&](PlaceId place) {
        return slotOf(place) == noSlot || rules.isOpen(slotOf(place));
    });
    for (const SkuId sku : plan.ids()) {
        std::size_t place = plan[sku] == noSlot ? count + indexOf(sku) : firstPlaces_[indexOf(plan[sku])];
        while (skuAt_[idAt<PlaceId>(place)] != noSku) {
            ++place;
        }
        placeOf_[sku] = idAt<PlaceId>(place);
        skuAt_[placeOf_[sku]] = sku;
    }
}

IdRange<PlaceId> Occupancy::placesOf(LaneId lane) const {
    const IdRange<SlotId> inLane = rules_->floor().slotsOf(lane);
    const std::size_t first = firstPlaces_[indexOf(inLane[0])];
    return {first, firstPlaces_[indexOf(inLane[0]) + inLane.size()] - first};
}

bool Occupancy::canSwap(PlaceId a, PlaceId b) const {
    return slotOf(a) != slotOf(b) && admits(b, skuAt_[a]) && admits(a, skuAt_[b]);
}

bool Occupancy::admits(PlaceId place, SkuId sku) const {
    const SlotId slot = slotOf(place);
    if (slot == noSlot) {
        return sku == noSku || rules_->allow(sku, slot);
    }
    return sku == noSku || rules_->allow(sku, slot,
                                         {skuAt_.begin() + firstPlaces_[indexOf(slot)],
                                          skuAt_.begin() + firstPlaces_[indexOf(slot) + 1]},
                                         skuAt_[place]);
}

void Occupancy::swap(PlaceId a, PlaceId b) {
    std::swap(skuAt_[a], skuAt_[b]);
    for (const PlaceId place : {a, b}) {
        if (const SkuId sku = skuAt_[place]; sku != noSku) {
            placeOf_[sku] = place;
            plan_[sku] = slotOf(place);
        }
    }
}

} // namespace reslot
