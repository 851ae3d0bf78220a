#pragma once

#include "core/model/floor/floor.h"
#include "core/model/rules/arrangement_rules.h"
#include "core/model/rules/facings.h"
#include "core/model/rules/fit.h"
#include "core/model/rules/reserve_trips.h"
#include "core/model/stock/stock.h"

#include <memory>
#include <optional>
#include <span>

namespace reslot {

enum class Breach : std::uint8_t {
    Pinned,
    Blocked,
    WrongZone,
    HeavyTooHigh,
    OverWeight,
    OverVolume,
    Taken,
    TooLarge,
    OtherType,
    NotCarried,
    TooTall,
    OverCapacity,
    OtherPickZone
};

/// Where each SKU may stand. Every method and policy asks here, and nowhere else.
class Rules {
public:
    /// 0 is no class.
    using ClassId = std::uint16_t;
    static constexpr float unlimited = std::numeric_limits<float>::infinity();

    struct SkuTerms {
        float weight = 0;
        float volume = 0;
        ClassId itemClass = 0;
        bool isHeavy = false;
        bool isPinned = false;
        /// Where it must stay, once the SKUs have their starting slots. noSlot is the reserve.
        std::optional<SlotId> pin = std::nullopt;
        /// For a SKU whose fit cannot be told: today's slot, to whose type it keeps.
        SlotId keepsToTypeOf = noSlot;
        /// The one that it has to stay in, if any.
        std::optional<std::uint32_t> pickZone = std::nullopt;
        /// What its facings hold, which counts for as long as it stands in the slot beside them.
        Units unitsInFacings = 0;
        SlotId besideFacings = noSlot;
        /// For moves in route: the least that a new slot must hold.
        Units leastUnits = 0;
        /// Where fit cannot be worked out: the height in metres, and the units, that its slot must take.
        float height = 0;
        float stock = 0;
    };
    struct SlotTerms {
        float maxWeight = unlimited;
        float maxVolume = unlimited;
        ClassId zone = 0;
        bool isBlocked = false;
        bool isLow = true;
        /// Places that the plan in hand cannot have, such as those of facings.
        std::uint16_t placesTaken = 0;
        float maxHeight = unlimited;
        float maxUnits = unlimited;
        std::uint32_t pickZone = 0;
    };

    /// `fit` is null where sizes are not given.
    Rules(std::shared_ptr<const Floor> floor, IdVector<SkuId, SkuTerms> skus,
          IdVector<SlotId, SlotTerms> slotTerms, std::vector<std::string> classNames,
          std::vector<Seconds> levelSeconds, std::shared_ptr<const Fit> fit);

    /// Null for flat times.
    void timeReserveBy(std::shared_ptr<const ReserveTrips> trips) { trips_ = std::move(trips); }
    void arrangeBy(ArrangementRules arrangement) { arrangement_ = std::move(arrangement); }
    /// Only the search heeds these.
    const ArrangementRules& arrangement() const { return arrangement_; }

    /// Until it is known whether a move was made, its SKU stays where it is, and no other takes its target.
    void leaveAlone(SkuId sku, SlotId target, const Stock& stock);
    /// Ties each pinned SKU to its slot here.
    void pinTo(const IdVector<SkuId, SlotId>& homes);

    void divideInto(const IdVector<SlotId, std::uint32_t>& pickZones);
    /// Ties each SKU to the pick zone of its slot here, unless it has to leave that slot.
    void keepToPickZonesOf(const IdVector<SkuId, SlotId>& homes);
    /// Each SKU that has no size, or stands in a slot with none or one that it would not fit, keeps to that
    /// slot's type.
    void keepUnmeasuredToTypesOf(const IdVector<SkuId, SlotId>& homes);
    /// Counts the stock's facings as part of its pick faces, in place of any others.
    Rules withFacingsOf(const Stock& stock) const;
    /// Adds facings to SKUs that stand in these homes. Neither can then be given to another SKU.
    Rules withFacingsFixed(std::span<const SkuSlot> facings, const IdVector<SkuId, SlotId>& homes) const;
    /// A picker moves a SKU only to a slot that holds no less than its first, and only if a full face of it
    /// is within so many litres.
    Rules forMovesInRoute(const IdVector<SkuId, SlotId>& homes, double litres) const;
    /// For a method that knows nothing of them.
    Rules withoutSizes() const;

    /// For a search that places each of a SKU's pick faces by itself: with one more SKU for each of these
    /// further faces.
    Rules withSkusFor(std::span<const SkuSlot> furtherFaces) const;

    const Floor& floor() const { return *floor_; }
    const std::shared_ptr<const Floor>& sharedFloor() const { return floor_; }
    const SkuTerms& of(SkuId sku) const { return skus_[sku]; }
    const SlotTerms& of(SlotId slot) const { return slots_[slot]; }
    const std::string& nameOf(ClassId itemClass) const { return classNames_[itemClass]; }
    /// Whether it matters which SKU gets an open slot.
    bool areSkuSpecific() const { return areSkuSpecific_ || haveSizes(); }
    bool haveLoadLimits() const { return haveLoadLimits_; }
    /// Whether there is any rule at all.
    bool haveAnyEffect() const { return areSkuSpecific() || anyBlocked_ || anyTaken_; }

    bool isOpen(SlotId slot) const {
        return floor_->has(slot) && !slots_[slot].isBlocked &&
               slots_[slot].placesTaken < floor_->placesIn(slot);
    }
    std::size_t openPlaceCount() const;
    /// Throws InputError if there are too few open slots, and no reserve for the rest.
    void requireRoomFor(std::size_t skus) const;
    /// What stands against the SKU in that slot beside the others, less one that leaves. Room for one more is
    /// checked only where some places are taken.
    std::optional<Breach> breachOf(SkuId sku, SlotId slot, std::span<const SkuId> others = {},
                                   SkuId leaving = noSku) const;
    /// noSlot is the reserve.
    bool allow(SkuId sku, SlotId slot, std::span<const SkuId> others = {}, SkuId leaving = noSku) const {
        if (slot == noSlot) {
            return haveSizes() && skus_[sku].pin.value_or(noSlot) == noSlot &&
                   skus_[sku].keepsToTypeOf == noSlot;
        }
        return isOpen(slot) && (!areSkuSpecific() || !breachOf(sku, slot, others, leaving));
    }

    /// Whether the slot can bear the SKU's weight and volume beside the others'.
    bool bearLoad(SkuId sku, SlotId slot, std::span<const SkuId> others) const;

    /// Then pick faces are refilled, and a SKU with no slot is picked from reserve.
    bool haveSizes() const { return fit_ != nullptr; }
    const Fit& fit() const { return *fit_; }
    /// Null without sizes.
    const Fit* fitIfAny() const { return fit_.get(); }
    bool timeReserveByTrips() const { return trips_ != nullptr; }
    /// For bringing so many units to the SKU's face.
    Seconds refillTimeOf(SkuId sku, SlotId slot, Units units) const {
        return trips_ ? trips_->refillOf(sku, slot, units, *fit_) : fit_->kindOf(slot).refill;
    }
    /// Where those units come from. None if that is not known.
    std::optional<SpotId> refillSourceOf(SkuId sku, SlotId slot) const {
        return trips_ ? trips_->sourceFor(sku, slot) : std::nullopt;
    }
    /// For one pick from reserve. 0 under flat times, which are the Labour's.
    Seconds reserveTripOf(SkuId sku) const { return trips_ ? trips_->pickOf(sku) : 0; }
    /// What the SKU's pick face holds if it stands there. 0 if that cannot be told, and for noSlot.
    Units unitsInFace(SkuId sku, SlotId slot) const {
        const SkuTerms& terms = skus_[sku];
        return slot == noSlot || terms.keepsToTypeOf != noSlot
                   ? 0
                   : fit_->unitsIn(sku, slot) + (slot == terms.besideFacings ? terms.unitsInFacings : 0);
    }

    bool haveLevelTimes() const { return !levelSeconds_.empty(); }
    /// What a pick from the slot takes on top, for bending or climbing and for its type. 0 for noSlot.
    Seconds reachOf(SlotId slot) const {
        if (slot == noSlot) {
            return 0;
        }
        const Seconds forType = haveSizes() ? fit_->kindOf(slot).pickSurcharge : 0;
        return haveLevelTimes() ? forType + levelSeconds_[std::min<std::size_t>(
                                                floor_->locationOf(slot).level, levelSeconds_.size() - 1)]
                                : forType;
    }

private:
    std::optional<Breach> breachOfSize(SkuId sku, SlotId slot) const;

    std::shared_ptr<const Floor> floor_;
    IdVector<SkuId, SkuTerms> skus_;
    IdVector<SlotId, SlotTerms> slots_;
    std::vector<std::string> classNames_;
    std::vector<Seconds> levelSeconds_;
    std::shared_ptr<const Fit> fit_;
    std::shared_ptr<const ReserveTrips> trips_;
    ArrangementRules arrangement_;
    double mostLitresCarried_ = std::numeric_limits<double>::infinity();
    bool haveLoadLimits_;
    bool anyBlocked_;
    bool areSkuSpecific_;
    bool anyTaken_ = false;
};

} // namespace reslot
