#include "core/model/stock/stock.h"

#include <numeric>
#include <stdexcept>
#include <utility>

namespace reslot {

Stock::Stock(std::shared_ptr<const Floor> floor, std::size_t skuCount, StockKeeping keeping)
    : floor_(std::move(floor)), keeping_(keeping), bySku_(skuCount), bySlot_(floor_->allSlots().size()),
      unitsInSlot_(bySlot_.size()), freeInLane_(floor_->lanes().size()) {
    for (const SlotId slot : floor_->allSlots()) {
        freeInLane_[floor_->laneOf(slot)] += freePlaces(slot);
    }
}

IdVector<SkuId, SlotId> Stock::homes() const {
    IdVector<SkuId, SlotId> all;
    for (const SkuId sku : skus()) {
        all.append(homeOf(sku));
    }
    return all;
}

std::vector<SkuSlot> Stock::furtherSlots() const {
    std::vector<SkuSlot> further;
    for (const std::vector<Holding>& ofSku : bySku_) {
        for (std::size_t rank = 1; rank < ofSku.size(); ++rank) {
            further.push_back({ofSku[rank].sku, ofSku[rank].slot});
        }
    }
    return further;
}

std::vector<SlotId> Stock::slotsOf(SkuId sku) const {
    std::vector<SlotId> all(bySku_[sku].size());
    std::ranges::transform(bySku_[sku], all.begin(), &Holding::slot);
    return all;
}

const Holding* Stock::find(SkuId sku, SlotId slot) const {
    const auto found = std::ranges::find(bySku_[sku], slot, &Holding::slot);
    return found == bySku_[sku].end() ? nullptr : &*found;
}

std::int64_t Stock::unitsOf(SkuId sku) const {
    return std::accumulate(bySku_[sku].begin(), bySku_[sku].end(), std::int64_t{0},
                           [](std::int64_t sum, const Holding& holding) { return sum + holding.units; });
}

Units Stock::freeUnits(SlotId slot) const {
    return (limitsUnits() ? floor_->layout().unitsPerSlot : std::numeric_limits<Units>::max()) -
           unitsInSlot_[slot];
}

Units Stock::unreservedUnits(SlotId slot) const {
    Units room = freeUnits(slot);
    if (limitsUnits()) {
        for (const SkuId sku : bySlot_[slot]) {
            const Holding& holding = *find(sku, slot);
            room -= holding.fullSize() - holding.units;
        }
    }
    return room;
}

bool Stock::fits(const Holding& holding) const {
    return holding.units <= freeUnits(holding.slot) &&
           (freePlaces(holding.slot) > 0 || find(holding.sku, holding.slot) != nullptr);
}

double Stock::shareOfSlot(const Holding& holding) const {
    const Layout& layout = floor_->layout();
    return limitsUnits() ? static_cast<double>(holding.units) / layout.unitsPerSlot
                         : 1.0 / floor_->placesIn(holding.slot);
}

void Stock::put(const Holding& holding) {
    if (!fits(holding)) {
        throw std::logic_error("a slot would be overfull");
    }
    unitsInSlot_[holding.slot] += holding.units;
    if (find(holding.sku, holding.slot) != nullptr) {
        Holding& there = existing(holding.sku, holding.slot);
        there.units += holding.units;
        there.usualUnits += holding.usualUnits;
        return;
    }
    const auto nearness = [this](const Holding& one) {
        return std::pair(floor_->distanceFromDepot(one.slot), one.slot);
    };
    std::vector<Holding>& holdings = bySku_[holding.sku];
    holdings.insert(std::ranges::lower_bound(holdings, nearness(holding), {}, nearness), holding);
    std::vector<SkuId>& skus = bySlot_[holding.slot];
    skus.insert(std::ranges::lower_bound(skus, holding.sku), holding.sku);
    --freeInLane_[floor_->laneOf(holding.slot)];
}

Holding Stock::lift(SkuId sku, SlotId slot) {
    const Holding lifted = existing(sku, slot);
    std::erase(bySku_[sku], lifted);
    std::erase(bySlot_[slot], sku);
    unitsInSlot_[slot] -= lifted.units;
    ++freeInLane_[floor_->laneOf(slot)];
    return lifted;
}

void Stock::takeUnits(SkuId sku, SlotId slot, Units units) {
    Holding& holding = existing(sku, slot);
    if (units > holding.units) {
        throw std::logic_error("a slot would give more than it holds");
    }
    holding.units -= units;
    unitsInSlot_[slot] -= units;
    if (holding.units == 0 && holding.usualUnits == 0 && bySku_[sku].size() > 1) {
        lift(sku, slot);
    }
}

std::vector<Holding> Stock::holdings() const {
    std::vector<Holding> all;
    all.reserve(bySku_.size());
    for (const std::vector<Holding>& ofSku : bySku_) {
        all.insert(all.end(), ofSku.begin(), ofSku.end());
    }
    return all;
}

void Stock::assign(std::span<const Holding> holdings) {
    // Emptying in place keeps every list's memory, which makes seeking cheap.
    for (std::vector<Holding>& ofSku : bySku_) {
        for (const Holding& holding : ofSku) {
            bySlot_[holding.slot].clear();
            unitsInSlot_[holding.slot] = 0;
            ++freeInLane_[floor_->laneOf(holding.slot)];
        }
        ofSku.clear();
    }
    for (const Holding& holding : holdings) {
        put(holding);
    }
}

Holding& Stock::existing(SkuId sku, SlotId slot) {
    const auto found = std::ranges::find(bySku_[sku], slot, &Holding::slot);
    if (found == bySku_[sku].end()) {
        throw std::logic_error("a SKU is not in the slot that it should be taken from");
    }
    return *found;
}

} // namespace reslot
