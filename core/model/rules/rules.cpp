#include "core/model/rules/rules.h"

#include "core/base/errors.h"
#include "core/base/words.h"

#include <set>

namespace reslot {
namespace {

/// Far beyond any real face, and within what Units can count.
constexpr Units mostUnitsInFacings = 1'000'000'000;
/// Loads that add up to the limit exactly must not fail by rounding.
constexpr double loadSlack = 1 + 1e-6;

} // namespace

Rules::Rules(std::shared_ptr<const Floor> floor, IdVector<SkuId, SkuTerms> skus,
             IdVector<SlotId, SlotTerms> slotTerms, std::vector<std::string> classNames,
             std::vector<Seconds> levelSeconds, std::shared_ptr<const Fit> fit)
    : floor_(std::move(floor)), skus_(std::move(skus)), slots_(std::move(slotTerms)),
      classNames_(std::move(classNames)), levelSeconds_(std::move(levelSeconds)), fit_(std::move(fit)),
      haveLoadLimits_(std::ranges::any_of(
          slots_,
          [](const SlotTerms& slot) { return slot.maxWeight < unlimited || slot.maxVolume < unlimited; })),
      anyBlocked_(std::ranges::any_of(slots_, &SlotTerms::isBlocked) || floor_->reserveSlotCount() > 0),
      areSkuSpecific_(haveLoadLimits_ || std::ranges::any_of(skus_, [](const SkuTerms& sku) {
                          return sku.itemClass != 0 || sku.isHeavy || sku.isPinned || sku.height > 0 ||
                                 sku.stock > 0;
                      })) {}

void Rules::leaveAlone(SkuId sku, SlotId target, const Stock& stock) {
    // Without sizes there is no reserve, and a SKU with no slot has to get one. One that breaks a rule has to
    // leave.
    const SlotId home = stock.homeOf(sku);
    if (!allow(sku, home, home == noSlot ? std::span<const SkuId>() : stock.skusIn(home))) {
        return;
    }
    skus_[sku].isPinned = areSkuSpecific_ = true;
    if (target != noSlot && stock.freePlaces(target) > slots_[target].placesTaken) {
        ++slots_[target].placesTaken;
        anyTaken_ = true;
    }
}

void Rules::pinTo(const IdVector<SkuId, SlotId>& homes) {
    for (const SkuId sku : skus_.ids()) {
        // Without sizes there is no reserve, and a SKU with no slot has to get one.
        if (skus_[sku].isPinned && (homes[sku] != noSlot || haveSizes())) {
            skus_[sku].pin = homes[sku];
        }
    }
}

void Rules::divideInto(const IdVector<SlotId, std::uint32_t>& pickZones) {
    for (const SlotId slot : slots_.ids()) {
        slots_[slot].pickZone = pickZones[slot];
    }
}

void Rules::keepToPickZonesOf(const IdVector<SkuId, SlotId>& homes) {
    for (const SkuId sku : skus_.ids()) {
        if (homes[sku] != noSlot && allow(sku, homes[sku])) {
            skus_[sku].pickZone = slots_[homes[sku]].pickZone;
        }
    }
    areSkuSpecific_ = true;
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
    for (const SkuId sku : haveSizes() ? stock.skus() : IdRange<SkuId>(0)) {
        if (const Faces faces = facesOf(sku, stock, fit_.get());
            !faces.empty() && faces.front().slots.size() > 1) {
            const Face& face = faces.front();
            faced.skus_[sku].unitsInFacings = face.capacity - fit_->unitsIn(sku, face.slot());
            faced.skus_[sku].besideFacings = face.slot();
        }
    }
    return faced;
}

Rules Rules::withFacingsFixed(std::span<const SkuSlot> facings, const IdVector<SkuId, SlotId>& homes) const {
    Rules fixed = *this;
    for (const SkuSlot& facing : facings) {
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
    plain.trips_ = nullptr;
    for (SkuTerms& terms : plain.skus_) {
        if (terms.pin == noSlot) {
            terms.pin.reset();
        }
    }
    return plain;
}

Rules Rules::withSkusFor(std::span<const SkuSlot> furtherFaces) const {
    Rules more = *this;
    std::vector<SkuId> copied;
    for (const auto& [sku, slot] : furtherFaces) {
        copied.push_back(sku);
        SkuTerms terms = skus_[sku];
        const bool isFitUnknown = haveSizes() && fit_->unitsIn(sku, slot) == 0;
        // Where only this face's measures are in doubt, nothing tells which other slot would take its stock.
        const bool mustStay = terms.isPinned || (isFitUnknown && terms.keepsToTypeOf == noSlot);
        if (isFitUnknown || terms.keepsToTypeOf != noSlot) {
            terms.keepsToTypeOf = slot;
        }
        terms.pin.reset();
        if (terms.pickZone) {
            terms.pickZone = slots_[slot].pickZone;
        }
        const auto added = idAt<SkuId>(more.skus_.size());
        more.skus_.append(terms);
        if (arrangement_.isAnyInForce()) {
            more.arrangement_.skus.append(arrangement_.skus[sku]);
            if (const ArrangementRules::Group look = arrangement_.skus[sku].look; look != 0) {
                more.arrangement_.looks[look].push_back(added);
            }
        }
        if (mustStay) {
            more.skus_[added].pin = slot;
        }
    }
    if (fit_) {
        more.fit_ = std::make_shared<const Fit>(fit_->withCopiesOf(copied));
    }
    if (trips_) {
        more.trips_ = std::make_shared<const ReserveTrips>(trips_->withCopiesOf(copied));
    }
    // One that breaks a rule where it is has to be free to leave.
    for (const SkuId added : IdRange<SkuId>(skus_.size(), copied.size())) {
        if (std::optional<SlotId>& pin = more.skus_[added].pin; pin && !more.allow(added, *pin)) {
            pin.reset();
        }
    }
    return more;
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
                      "blocked or in reserve.",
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

    for (const auto& [breach, occurs] :
         {std::pair(Breach::Pinned, item.pin && item.pin != slot),
          std::pair(Breach::Taken, place.placesTaken > 0 && places > floor_->placesIn(slot)),
          std::pair(Breach::Blocked, !isOpen(slot)),
          std::pair(Breach::WrongZone, item.itemClass != place.zone),
          std::pair(Breach::OtherPickZone, item.pickZone && item.pickZone != place.pickZone),
          std::pair(Breach::HeavyTooHigh, item.isHeavy && !place.isLow),
          std::pair(Breach::TooTall, item.height > place.maxHeight),
          std::pair(Breach::OverCapacity, item.stock > place.maxUnits),
          std::pair(Breach::OverWeight, weight > place.maxWeight * loadSlack),
          std::pair(Breach::OverVolume, volume > place.maxVolume * loadSlack)}) {
        if (occurs) {
            return breach;
        }
    }
    return haveSizes() ? breachOfSize(sku, slot) : std::nullopt;
}

bool Rules::bearLoad(SkuId sku, SlotId slot, std::span<const SkuId> others) const {
    double weight = skus_[sku].weight;
    double volume = skus_[sku].volume;
    for (const SkuId other : others) {
        weight += skus_[other].weight;
        volume += skus_[other].volume;
    }
    return others.empty() ||
           (weight <= slots_[slot].maxWeight * loadSlack && volume <= slots_[slot].maxVolume * loadSlack);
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
