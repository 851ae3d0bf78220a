#pragma once

#include "core/model/floor/floor.h"
#include "core/model/floor/pick_zones.h"
#include "core/scenario/scenario.h"

#include <string>
#include <vector>

namespace reslot {

/// The aisles that the settings name go first, then a rack's own zone, and then the list's. A zone that items
/// name as their class is no pick zone. Throws InputError for an aisle that there is not.
PickZones pickZonesOf(const Scenario& scenario, const Floor& floor);

/// Null unless at least two zones have pick slots. Throws InputError for a bench that cannot be used.
std::shared_ptr<const ZonedFloor> zonedFloorOf(const Scenario& scenario,
                                               const std::shared_ptr<const Floor>& floor,
                                               const PickZones& zones, std::vector<std::string>& notes);

} // namespace reslot
