#pragma once

#include "core/scenario/crew/crew_step.h"
#include "core/scenario/setup.h"

#include <map>

namespace reslot {

/// What is in the reserve while a sheet is worked through.
///
/// A location that a step empties is not used again, and an empty one goes to a single SKU. So the steps of
/// different SKUs never wait for each other here.
class ReserveStock {
public:
    struct Portion {
        Address address;
        std::optional<double> units;
    };

    /// The setup must outlive it.
    explicit ReserveStock(const Setup& setup);

    /// Tops up the SKU's own locations and then takes empty ones, the nearest to `near` first. A quantity
    /// that is not known gets an empty one. What finds no room goes to SomeReserve.
    std::vector<Portion> put(SkuId sku, std::optional<double> units, SlotId near);
    /// Up to `wanted`, from the nearest location that has so many, or else from the fullest. None if the SKU
    /// has no stock there.
    std::optional<Portion> take(SkuId sku, std::optional<double> wanted, SlotId near);

private:
    Address addressOf(ReserveId location) const;
    Metres distanceBetween(ReserveId location, SlotId slot) const;
    /// Infinite if that cannot be told, and 0 if the SKU may not stand there.
    double capacityFor(SkuId sku, ReserveId location) const;
    std::optional<ReserveId> takeEmptyFor(SkuId sku, SlotId near);

    const Setup& setup_;
    std::map<SkuId, std::vector<Reserve::Holding>> holdings_;
    /// How many SKUs each has had.
    IdVector<ReserveId, int> skusIn_;
};

} // namespace reslot
