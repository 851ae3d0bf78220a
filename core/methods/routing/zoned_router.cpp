#include "core/methods/routing/zoned_router.h"

#include <algorithm>

namespace reslot {

ZonedRouter::ZonedRouter(const Floor& floor, const ZonedFloor& zoned, const RouterOn& routerOn,
                         Metres perTour)
    : Router(floor), zoned_(zoned), perTour_(perTour), spotsInZone_(zoned.floorOfZone.size()) {
    for (const std::shared_ptr<const Floor>& one : zoned.floors) {
        routers_.push_back(routerOn(*one));
    }
}

Metres ZonedRouter::length(std::span<const SpotId> spots) {
    for (const SpotId spot : spots) {
        const PickZoneId zone = zoned_.ofSpot[spot];
        if (spotsInZone_[zone].empty()) {
            zonesEntered_.push_back(zone);
        }
        spotsInZone_[zone].push_back(spot);
    }
    Metres all = 0;
    for (const PickZoneId zone : zonesEntered_) {
        all += perTour_ + routers_[zoned_.floorOfZone[zone]]->length(spotsInZone_[zone]);
        spotsInZone_[zone].clear();
    }
    zonesEntered_.clear();
    return all;
}

Route ZonedRouter::route(std::span<const SpotId> spots) {
    const bool isOneZone = !spots.empty() && std::ranges::all_of(spots, [&](SpotId spot) {
        return zoned_.ofSpot[spot] == zoned_.ofSpot[spots.front()];
    });
    return routers_[isOneZone ? zoned_.floorOfZone[zoned_.ofSpot[spots.front()]] : 0]->route(spots);
}

std::unique_ptr<Router> ZonedRouter::quickTwin() const {
    if (!routers_.front()->quickTwin()) {
        return nullptr;
    }
    std::size_t next = 0;
    return std::make_unique<ZonedRouter>(
        floor(), zoned_, [&](const Floor& /*floor*/) { return routers_[next++]->quickTwin(); }, perTour_);
}

} // namespace reslot
