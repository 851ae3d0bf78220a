#include "core/model/rules/reserve_trips.h"

#include "core/model/run_settings.h"
#include "core/model/size_settings.h"

#include <algorithm>

namespace reslot {

ReserveHandling ReserveHandling::from(const Settings& settings) {
    return {settings[setting::reserveReachSeconds], settings[setting::caseSeconds],
            settings[setting::palletSeconds]};
}

Seconds ReserveHandling::carrying(const Packing& packing, Units units, const SlotKind& pickSlot) const {
    const Seconds byTheCase = perCase * static_cast<double>(casesIn(packing, units));
    return reaching + (pickSlot.takesAPallet() ? std::min(byTheCase, perPallet) : byTheCase);
}

std::shared_ptr<const ReserveTrips> ReserveTrips::of(const Reserve& reserve,
                                                     std::shared_ptr<const Floor> floor, std::size_t skuCount,
                                                     const Settings& settings) {
    const auto isPlaced = [&](const Reserve::Holding& holding) {
        return holding.sku != noSku && holding.units != 0 &&
               reserve.locations()[holding.location].slot != noSlot;
    };
    if (std::ranges::none_of(reserve.holdings(), isPlaced) ||
        settings[setting::reserveTimes] == ReserveTimes::Flat) {
        return nullptr;
    }
    const auto trips = std::make_shared<ReserveTrips>();
    trips->floor_ = std::move(floor);
    trips->handling_ = ReserveHandling::from(settings);
    trips->speed_ = settings[setting::walkingSpeed];
    trips->sources_ = decltype(sources_)(skuCount);
    for (const Reserve::Holding& holding : reserve.holdings()) {
        if (isPlaced(holding)) {
            trips->sources_[holding.sku].push_back(
                trips->floor_->spotOf(reserve.locations()[holding.location].slot));
        }
    }
    std::vector<SpotId> spots;
    for (const SlotId slot : trips->floor_->allSlots()) {
        if (trips->floor_->isReserve(slot)) {
            spots.push_back(trips->floor_->spotOf(slot));
        }
    }
    trips->averageOver(spots);
    return trips;
}

void ReserveTrips::averageOver(std::span<const SpotId> spots) {
    constexpr std::size_t mostSampled = 50;
    const std::size_t count = std::min(spots.size(), mostSampled);
    averageTrip_ = IdVector<SpotId, Metres>(floor_->spots().size());
    for (std::size_t sample = 0; sample < count; ++sample) {
        const SpotId source = spots[(2 * sample + 1) * spots.size() / (2 * count)];
        averageFromDepot_ += fromDepotAndBack(source) / static_cast<double>(count);
        for (const SpotId spot : floor_->spots()) {
            averageTrip_[spot] += roundTrip(source, spot) / static_cast<double>(count);
        }
    }
}

ReserveTrips ReserveTrips::withCopiesOf(std::span<const SkuId> skus) const {
    ReserveTrips more = *this;
    for (const SkuId sku : skus) {
        more.sources_.append(sources_[sku]);
    }
    return more;
}

Seconds ReserveTrips::refillOf(SkuId sku, SlotId face, Units units, const Fit& fit) const {
    const SpotId spot = floor_->spotOf(face);
    Metres trip = sources_[sku].empty() ? averageTrip_[spot] : std::numeric_limits<Metres>::max();
    for (const SpotId source : sources_[sku]) {
        trip = std::min(trip, roundTrip(source, spot));
    }
    return trip / speed_ + handling_.carrying(fit.packingOf(sku), units, fit.kindOf(face));
}

std::optional<SpotId> ReserveTrips::sourceFor(SkuId sku, SlotId face) const {
    if (sources_[sku].empty()) {
        return std::nullopt;
    }
    return std::ranges::min(sources_[sku], {},
                            [&](SpotId source) { return roundTrip(source, floor_->spotOf(face)); });
}

Seconds ReserveTrips::pickOf(SkuId sku) const {
    Metres trip = sources_[sku].empty() ? averageFromDepot_ : std::numeric_limits<Metres>::max();
    for (const SpotId source : sources_[sku]) {
        trip = std::min(trip, fromDepotAndBack(source));
    }
    return trip / speed_ + handling_.reaching;
}

} // namespace reslot
