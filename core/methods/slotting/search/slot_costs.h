#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/methods/slotting/search/evidence.h"
#include "core/methods/slotting/search/priced_arrangement.h"
#include "core/model/rules/pick_faces.h"

namespace reslot {

/// What a SKU costs in a slot apart from its tours, as the walk that takes as long. Whatever else depends on
/// only one SKU and one slot belongs here.
///
///     picks * (time for the level + pull * distance from the depot) + units / what the face holds * time of
///     a refill
///
/// In reserve it is its picks times the time for one from there. The pull is no real cost: with few orders,
/// what sells together is mostly chance, and frequency is the safer guide.
class SlotCosts {
public:
    /// `pull` is the metres that a pick is charged for each metre from the depot. `demand` is for as many
    /// orders as the tours stand for. The problem's rules must outlive it.
    SlotCosts(const SlottingProblem& problem, const TourSet& tours, double pull, RackDemand demand = {});

    /// The pull that suits so much evidence.
    static double pullFor(const TourSet& tours, const SlottingProblem& problem);

    float of(SkuId sku, SlotId slot) const {
        const Place& place = places_[std::min(indexOf(slot), places_.size() - 1)];
        if (rows_.empty()) {
            return picks_[sku] * place.perPick + stockingOf(sku, slot);
        }
        const float* row = &rows_[indexOf(sku) * rowLength_];
        return row[0] * place.perPick + row[place.column];
    }
    /// The same for a face that holds so many units, and is picked from that slot.
    float ofFace(SkuId sku, SlotId slot, Units holds) const {
        return picks_[sku] * places_[indexOf(slot)].perPick + refillsOf(sku, slot, holds);
    }
    /// Only the refills, or the picks from reserve.
    float stockingOf(SkuId sku, SlotId slot) const {
        if (!rules_->haveSizes()) {
            return 0;
        }
        return slot == noSlot ? demand_.picks[sku] * perReservePick_[sku]
                              : refillsOf(sku, slot, rules_->unitsInFace(sku, slot));
    }
    /// If its face there held so many units.
    float refillsOf(SkuId sku, SlotId slot, Units holds) const {
        return holds == 0 ? 0
                          : demand_.units[sku] * perRefillOf(sku, slot, holds) / static_cast<float>(holds);
    }
    /// If the SKU goes from one slot to the other, and `displaced`, which may be noSku, the opposite way.
    float changeOfSwap(SkuId sku, SlotId from, SlotId to, SkuId displaced) const {
        if (rules_->haveSizes()) {
            return of(sku, to) - of(sku, from) +
                   (displaced == noSku ? 0 : of(displaced, from) - of(displaced, to));
        }
        return (picks_[sku] - (displaced == noSku ? 0 : picks_[displaced])) *
               (places_[indexOf(to)].perPick - places_[indexOf(from)].perPick);
    }
    PricedArrangement arrangementOf(const Plan& plan) const {
        return {*rules_, plan, picksInZones_, perBreach_, areas_};
    }
    /// With its arrangement.
    Metres of(const Plan& plan) const;
    Metres stockingOf(const Plan& plan) const;

private:
    struct Place {
        float perPick = 0;
        /// In a SKU's row.
        std::uint32_t column = 0;
    };

    float perRefillOf(SkuId sku, SlotId slot, Units holds) const {
        return static_cast<float>(
            (rules_->refillTimeOf(sku, slot, refills_.unitsBroughtTo(holds)) * walkingSpeed_).value() /
            refills_.shareBrought());
    }
    void tabulateStocking();

    const Rules* rules_;
    IdVector<SkuId, float> picks_;
    /// Each slot, and last the reserve.
    std::vector<Place> places_;
    /// For each SKU its picks, and what stocking it costs in reserve and in each kind of slot. On a large
    /// floor the search waits for memory, and this keeps to one place what it needs. Empty without sizes,
    /// with many kinds, or where a refill depends on its trip.
    std::vector<float> rows_;
    std::size_t rowLength_ = 0;
    RackDemand demand_;
    MetresPerSecond walkingSpeed_;
    RefillRule refills_;
    IdVector<SkuId, float> perReservePick_;
    PerArranging<double> perBreach_{};
    /// As they were, and not as they are forecast, so that a balance can be checked.
    IdVector<SkuId, float> picksInZones_;
    std::vector<std::shared_ptr<const AreaLoads::Terms>> areas_;
};

} // namespace reslot
