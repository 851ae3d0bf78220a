#include "core/methods/routing/zoned_router.h"

#include <algorithm>
#include <utility>

namespace reslot {

ZonedRouter::ZonedRouter(const Floor& floor, const ZonedFloor& zoned, const RouterOn& routerOn,
                         Metres perTour)
    : Router(floor), zoned_(zoned), perTour_(perTour), counts_(zoned.floorOfZone.size()) {
    for (const std::shared_ptr<const Floor>& one : zoned.floors) {
        routers_.push_back(routerOn(*one));
    }
}

Metres ZonedRouter::length(std::span<const SpotId> spots) {
    // Without branches, which no processor could foresee here.
    if (room_ < spots.size()) {
        room_ = 2 * spots.size();
        byZone_.resize(room_ * counts_.size());
    }
    for (const SpotId spot : spots) {
        const PickZoneId zone = zoned_.ofSpot[spot];
        byZone_[zone * room_ + counts_[zone]++] = spot;
    }
    Metres all = 0;
    for (std::size_t zone = 0; zone < counts_.size(); ++zone) {
        if (const std::size_t count = std::exchange(counts_[zone], 0); count > 0) {
            all += perTour_ + routers_[zoned_.floorOfZone[zone]]->length({&byZone_[zone * room_], count});
        }
    }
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
