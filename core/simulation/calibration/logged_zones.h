#pragma once

#include "core/scenario/setup.h"
#include "core/simulation/calibration/logged_walks.h"

namespace reslot {

/// If the log's tours keep to zones while its orders do not: the settings for picking so, with each zone's
/// pickers. The zones are the floor's own, or else groups of aisles that tours join. Empty if they do not.
Settings zonePickingIn(std::span<const LoggedWalk> walks, const Setup& setup);

/// For a floor that is picked in zones, a value for `zone_benches`. A zone gets a bench of its own if the
/// walk to the depot and back would leave its pickers clearly less time between two tours than others take.
/// Empty if none does.
std::string benchesIn(std::span<const LoggedWalk> walks, const PaceFit& pace, const Floor& floor);

} // namespace reslot
