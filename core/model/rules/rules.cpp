#include "core/model/rules/rules.h"

#include "core/base/errors.h"
#include "core/base/words.h"

#include <set>

namespace reslot {
namespace {

/// Far beyond any real face, and within what Units can count.
constexpr Units mostUnitsInFacings = 1'000'000'000;

} // namespace

Rules::Rules(std::shared_ptr<const Floor> floor, IdVector<SkuId, SkuTerms> skus,
             IdVector<SlotId, SlotTerms> slotTerms, std::vector<std::string> classNames,
             std::vector<Seconds> levelSeconds, std::shared_ptr<const Fit> fit)
    : floor_(std::move(floor)), skus_(std::move(skus)), slots_(std::move(slotTerms)),
      classNames_(std::move(classNames)), levelSeconds_(std::move(levelSeconds)), fit_(std::move(fit)),
      haveLoadLimits_(std::ranges::any_of(
          slots_,
          [](const SlotTerms& slot) { return slot.maxWeight < unlimited || slot.maxVolume < unlimited; })),
      anyBlocked_(std::ranges::any_of(slots_, &SlotTerms::isBlocked)),
      areSkuSpecific_(haveLoadLimits_ || std::ranges::any_of(skus_, [](const SkuTerms& sku) {
                          return sku.itemClass != 0 || sku.isHeavy || sku.isPinned || sku.height > 0 ||
                                 sku.stock > 0;
                      })) {}

void Rules::pinTo(const IdVector<SkuId, SlotId>& homes) {
    for (const SkuId sku : skus_.ids()) {
        // Without sizes there is no reserve, and a SKU with no slot has to get one.
        if (skus_[sku].isPinned && (homes[sku] != noSlot || haveSizes())) {
            skus_[sku].pin = homes[sku];
        }
    }
}

void Rules::keepUnmeasuredToTypesOf(const IdVector<SkuId, SlotId>& homes) {
    for (const SkuId sku : haveSizes() ? skus_.ids() : IdRange<SkuId>(0)) {
        skus_[sku].keepsToTypeOf =
            homes[sku] != noSlot && fit_->unitsIn(sku, homes[sku]) == 0 ? homes[sku] : noSlot;
        // One in reserve stays there, since no slot is known to hold a unit of it.
        skus_[sku].leastUnits = homes[sku] == noSlot && !fit_->packingOf(sku).unit.isKnown() ? 1 : 0;
    }
}

Rules Rules::withFacingsOf(const Stock& stock) const {
    Rules faced = *this;
    for (SkuTerms& terms : faced.skus_) {
        terms.unitsInFacings = 0;
        terms.besideFacings = noSlot;
    }
    for (const Facing& facing : haveSizes() ? facingsIn(stock) : std::vector<Facing>()) {
        SkuTerms& terms = faced.skus_[facing.sku];
        terms.unitsInFacings =
            std::min(terms.unitsInFacings + fit_->unitsIn(facing.sku, facing.slot), mostUnitsInFacings);
        terms.besideFacings = stock.homeOf(facing.sku);
    }
    return faced;
}

Rules Rules::withFacingsFixed(std::span<const Facing> facings, const IdVector<SkuId, SlotId>& homes) const {
    Rules fixed = *this;
    for (const Facing& facing : facings) {
        SkuTerms& terms = fixed.skus_[facing.sku];
        const Units before = terms.besideFacings == homes[facing.sku] ? terms.unitsInFacings : 0;
        terms.unitsInFacings = std::min(before + fit_->unitsIn(facing.sku, facing.slot), mostUnitsInFacings);
        terms.besideFacings = homes[facing.sku];
        // One that breaks a rule there has to be free to leave.
        if (allow(facing.sku, homes[facing.sku])) {
            terms.pin = homes[facing.sku];
        }
        ++fixed.slots_[facing.slot].placesTaken;
        fixed.anyTaken_ = true;
    }
    return fixed;
}

Rules Rules::forMovesInRoute(const IdVector<SkuId, SlotId>& homes, double litres) const {
    Rules carried = *this;
    carried.mostLitresCarried_ = litres;
    for (const SkuId sku : haveSizes() ? skus_.ids() : IdRange<SkuId>(0)) {
        SkuTerms& terms = carried.skus_[sku];
        terms.leastUnits = unitsInFace(sku, homes[sku]);
        if (homes[sku] != noSlot &&
            (terms.besideFacings != noSlot || carried.breachOfSize(sku, homes[sku]))) {
            terms.isPinned = true;
            terms.pin = homes[sku];
        }
    }
    return carried;
}

Rules Rules::withoutSizes() const {
    Rules plain = *this;
    plain.fit_ = nullptr;
    for (SkuTerms& terms : plain.skus_) {
        if (terms.pin == noSlot) {
            terms.pin.reset();
        }
    }
    return plain;
}

Rules Rules::aroundFurtherHoldings(const Stock& stock, std::span<const Facing> facings) const {
    Rules around = *this;
    std::set<std::pair<SkuId, SlotId>> faced;
    std::ranges::for_each(facings, [&](const Facing& facing) { faced.emplace(facing.sku, facing.slot); });
    for (const SkuId sku : stock.skus()) {
        for (const Holding& holding : stock.holdingsOf(sku)) {
            if (holding.slot != stock.homeOf(sku) && !faced.contains({sku, holding.slot})) {
                SlotTerms& slot = around.slots_[holding.slot];
                ++slot.placesTaken;
                slot.maxWeight -= skus_[sku].weight;
                slot.maxVolume -= skus_[sku].volume;
                around.anyTaken_ = true;
            }
        }
    }
    around.areSkuSpecific_ =
        areSkuSpecific_ || std::ranges::any_of(around.slots_.ids().toVector(), [&](SlotId slot) {
            return around.slots_[slot].placesTaken > 0 &&
                   around.slots_[slot].placesTaken < floor_->placesIn(slot);
        });
    return around;
}

std::size_t Rules::openPlaceCount() const {
    std::size_t open = 0;
    for (const SlotId slot : slots_.ids()) {
        open += isOpen(slot) ? floor_->placesIn(slot) - slots_[slot].placesTaken : 0;
    }
    return open;
}

void Rules::requireRoomFor(std::size_t skus) const {
    if (const std::size_t open = openPlaceCount(); skus > open && !haveSizes()) {
        const std::string lack =
            anyBlocked_ || anyTaken_
                ? say("There are too few slots: %1 SKUs need a place, and the floor has %2 that are not "
                      "blocked or taken by further stock.",
                      skus, open)
                : say("There are too few slots: %1 SKUs need a place, and the floor has %2.", skus, open);
        throw InputError(lack + ' ' +
                         (floor_->layout().ownLocations.empty()
                              ? say("Add aisles, bays or levels, or allow more SKUs per slot.")
                              : say("Give a list of all locations, empty ones too, or leave out SKUs that "
                                    "are not stocked.")));
    }
}

std::optional<Breach> Rules::breachOf(SkuId sku, SlotId slot, std::span<const SkuId> others,
                                      SkuId leaving) const {
    const SkuTerms& item = skus_[sku];
    const SlotTerms& place = slots_[slot];
    double weight = item.weight;
    double volume = item.volume;
    int places = place.placesTaken + 1;
    for (const SkuId other : haveLoadLimits_ || place.placesTaken > 0 ? others : std::span<const SkuId>()) {
        if (other != noSku && other != sku && other != leaving) {
            weight += skus_[other].weight;
            volume += skus_[other].volume;
            ++places;
        }
    }
    // Loads that add up to the limit exactly must not fail by rounding.
    constexpr double slack = 1 + 1e-6;
    for (const auto& [breach, occurs] :
         {std::pair(Breach::Pinned, item.pin && item.pin != slot),
          std::pair(Breach::Taken, place.placesTaken > 0 && places > floor_->placesIn(slot)),
          std::pair(Breach::Blocked, !isOpen(slot)),
          std::pair(Breach::WrongZone, item.itemClass != place.zone),
          std::pair(Breach::HeavyTooHigh, item.isHeavy && !place.isLow),
          std::pair(Breach::TooTall, item.height > place.maxHeight),
          std::pair(Breach::OverCapacity, item.stock > place.maxUnits),
          std::pair(Breach::OverWeight, weight > place.maxWeight * slack),
          std::pair(Breach::OverVolume, volume > place.maxVolume * slack)}) {
        if (occurs) {
            return breach;
        }
    }
    return haveSizes() ? breachOfSize(sku, slot) : std::nullopt;
}

std::optional<Breach> Rules::breachOfSize(SkuId sku, SlotId slot) const {
    const SkuTerms& item = skus_[sku];
    const Box& unit = fit_->packingOf(sku).unit;
    const Units units = unitsInFace(sku, slot);
    if (item.keepsToTypeOf != noSlot ? !fit_->areAlike(item.keepsToTypeOf, slot)
                                     : !unit.isKnown() && item.leastUnits > 0) {
        return Breach::OtherType;
    }
    if (item.keepsToTypeOf == noSlot && unit.isKnown() && units == 0) {
        return Breach::TooLarge;
    }
    const double litres = units > 0 ? units * unit.litres() : fit_->kindOf(slot).size.litres();
    return units < item.leastUnits || litres > mostLitresCarried_ ? std::optional(Breach::NotCarried)
                                                                  : std::nullopt;
}

} // namespace reslot
