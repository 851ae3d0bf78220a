#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/floor.h"
#include "core/model/rules/reserve.h"

#include <memory>
#include <span>

namespace reslot {

/// How long it takes to handle stock in a reserve slot.
struct ReserveHandling {
    /// To fetch a truck or a ladder, and get at the stock.
    Seconds reaching = 0;
    Seconds perCase = 0;
    Seconds perPallet = 0;

    static ReserveHandling from(const Settings& settings);
    /// Between a reserve slot and a pick slot of that kind. A pallet slot takes a whole pallet in one lift.
    Seconds carrying(const Packing& packing, Units units, const SlotKind& pickSlot) const;
};

/// What refills and picks from reserve take where the reserve has addresses. A SKU with no known address is
/// taken to be in an average one.
class ReserveTrips {
public:
    /// Null unless some stock is in a reserve slot that is on the floor.
    static std::shared_ptr<const ReserveTrips> of(const Reserve& reserve, std::shared_ptr<const Floor> floor,
                                                  std::size_t skuCount, const Settings& settings);
    /// The same with further SKUs, each like one of these.
    ReserveTrips withCopiesOf(std::span<const SkuId> skus) const;

    /// From its nearest reserve slot to the face and back, with so many units.
    Seconds refillOf(SkuId sku, SlotId face, Units units, const Fit& fit) const;
    /// That reserve slot's spot. None if the SKU has no known address.
    std::optional<SpotId> sourceFor(SkuId sku, SlotId face) const;
    /// From the depot to its nearest reserve slot and back.
    Seconds pickOf(SkuId sku) const;

private:
    Metres roundTrip(SpotId one, SpotId other) const {
        return floor_->distance(one, other) + floor_->distance(other, one);
    }
    Metres fromDepotAndBack(SpotId spot) const { return floor_->fromStart(spot) + floor_->toEnd(spot); }
    void averageOver(std::span<const SpotId> spots);

    std::shared_ptr<const Floor> floor_;
    ReserveHandling handling_;
    MetresPerSecond speed_ = 1;
    IdVector<SkuId, std::vector<SpotId>> sources_;
    IdVector<SpotId, Metres> averageTrip_;
    Metres averageFromDepot_ = 0;
};

} // namespace reslot
