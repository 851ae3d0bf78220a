#pragma once

#include "core/base/ids.h"
#include "core/base/units.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace reslot {

class Floor;

/// A place among the names of the pick zones.
using PickZoneId = std::uint32_t;

/// The parts of a floor that have pickers of their own.
struct PickZones {
    /// From the nearest to the depot on, which is the way that carts are passed. Empty if no location names a
    /// zone; otherwise an empty name stands for the rest, if there is any.
    std::vector<std::string> names;
    IdVector<SlotId, PickZoneId> ofSlot;

    std::string_view nameOf(SlotId slot) const {
        return names.empty() ? std::string_view() : names[ofSlot[slot]];
    }
    /// For the screen, where the rest needs a name too.
    std::string labelOf(PickZoneId zone) const;
    /// In any letter case.
    std::optional<PickZoneId> find(std::string_view name) const;
};

/// A floor as the pickers of its zones walk it. Every routing rule works from a bench as it does from the
/// depot, because each bench has a floor of its own.
struct ZonedFloor {
    PickZones zones;
    /// The first is the floor itself, and each of the others starts and ends its tours at one bench. All
    /// number their slots alike.
    std::vector<std::shared_ptr<const Floor>> floors;
    /// For each zone, its place among those.
    std::vector<std::size_t> floorOfZone;
    /// For searches, which know only spots. Where a spot has slots of several zones, it is that of its first
    /// pick slot.
    IdVector<SpotId, PickZoneId> ofSpot;
    /// The time at a bench for one more tour, as the walk that takes as long.
    Metres perTour = 0;

    const Floor& whole() const { return *floors.front(); }
    const Floor& floorOf(PickZoneId zone) const { return *floors[floorOfZone[zone]]; }
};

} // namespace reslot
