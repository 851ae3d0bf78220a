#include "core/scenario/crew/reserve_stock.h"

#include <algorithm>
#include <limits>

namespace reslot {

ReserveStock::ReserveStock(const Setup& setup) : setup_(setup), skusIn_(setup.reserve.locations().size()) {
    for (const Reserve::Holding& holding : setup.reserve.holdings()) {
        // A location may be listed with its last SKU and no stock.
        if (holding.units == 0) {
            continue;
        }
        std::vector<Reserve::Holding>& own = holdings_[holding.sku];
        if (const auto same = std::ranges::find(own, holding.location, &Reserve::Holding::location);
            same == own.end()) {
            own.push_back(holding);
            ++skusIn_[holding.location];
        } else if (same->units) {
            same->units = *same->units + holding.units.value_or(0);
        }
    }
}

Address ReserveStock::addressOf(ReserveId location) const {
    return {Address::Kind::ReserveLocation, setup_.reserve.locations()[location].slot, location};
}

Metres ReserveStock::distanceBetween(ReserveId location, SlotId slot) const {
    const Floor& floor = *setup_.floor;
    const SlotId there = setup_.reserve.locations()[location].slot;
    if (there == noSlot) {
        return std::numeric_limits<Metres>::max();
    }
    return slot == noSlot ? floor.distanceFromDepot(there)
                          : floor.distance(floor.spotOf(slot), floor.spotOf(there));
}

double ReserveStock::capacityFor(SkuId sku, ReserveId location) const {
    const Reserve::Location& place = setup_.reserve.locations()[location];
    const Rules& rules = setup_.rules;
    const Rules::SlotTerms terms = place.slot != noSlot ? rules.of(place.slot) : Rules::SlotTerms();
    if (place.isBlocked || terms.isBlocked || terms.zone != rules.of(sku).itemClass) {
        return 0;
    }
    if (rules.haveSizes() && place.kind.size.isKnown() && rules.fit().packingOf(sku).unit.isKnown()) {
        return rules.fit().unitsIn(sku, place.kind);
    }
    return place.kind.capacity > 0 ? place.kind.capacity : std::numeric_limits<double>::infinity();
}

std::optional<ReserveId> ReserveStock::takeEmptyFor(SkuId sku, SlotId near) {
    std::optional<ReserveId> nearest;
    Metres least = 0;
    for (const ReserveId location : skusIn_.ids()) {
        if (skusIn_[location] > 0) {
            continue;
        }
        if (const Metres distance = distanceBetween(location, near);
            (!nearest || distance < least) && capacityFor(sku, location) > 0) {
            nearest = location;
            least = distance;
        }
    }
    if (nearest) {
        ++skusIn_[*nearest];
    }
    return nearest;
}

std::vector<ReserveStock::Portion> ReserveStock::put(SkuId sku, std::optional<double> units, SlotId near) {
    std::vector<Reserve::Holding>& own = holdings_[sku];
    if (!units) {
        const std::optional<ReserveId> empty = takeEmptyFor(sku, near);
        if (empty) {
            own.push_back({*empty, sku});
        }
        return {{empty ? addressOf(*empty) : Address{Address::Kind::SomeReserve}, std::nullopt}};
    }
    std::vector<Portion> portions;
    double left = *units;
    const auto fill = [&](Reserve::Holding& holding) {
        const double taken = holding.units && skusIn_[holding.location] == 1
                                 ? std::min(left, capacityFor(sku, holding.location) - *holding.units)
                                 : 0;
        // To split a load for the sake of a little room is a step wasted.
        if (taken > 0 && (taken == left || holding.units == 0)) {
            holding.units = holding.units.value_or(0) + taken;
            left -= taken;
            portions.push_back({addressOf(holding.location), taken});
        }
    };
    std::ranges::stable_sort(
        own, {}, [&](const Reserve::Holding& holding) { return distanceBetween(holding.location, near); });
    std::ranges::for_each(own, fill);
    while (left > 0) {
        const std::optional<ReserveId> empty = takeEmptyFor(sku, near);
        if (!empty) {
            portions.push_back({{Address::Kind::SomeReserve}, left});
            break;
        }
        fill(own.emplace_back(Reserve::Holding{*empty, sku, 0}));
    }
    return portions;
}

std::optional<ReserveStock::Portion> ReserveStock::take(SkuId sku, std::optional<double> wanted,
                                                        SlotId near) {
    std::vector<Reserve::Holding>& own = holdings_[sku];
    const auto lackIn = [&](const Reserve::Holding& holding) {
        return holding.units ? std::max(wanted.value_or(1) - *holding.units, 0.0) : 0;
    };
    const auto best = std::ranges::min_element(own, {}, [&](const Reserve::Holding& holding) {
        return std::tuple(holding.units == 0, setup_.reserve.locations()[holding.location].isBlocked,
                          lackIn(holding), distanceBetween(holding.location, near));
    });
    if (best == own.end() || best->units == 0 || setup_.reserve.locations()[best->location].isBlocked) {
        return std::nullopt;
    }
    if (wanted && best->units) {
        wanted = std::min(*wanted, *best->units);
        best->units = *best->units - *wanted;
    }
    return Portion{addressOf(best->location), wanted};
}

} // namespace reslot
