#pragma once

#include "core/scenario/setup.h"

namespace reslot {

/// Edits of a floor, each as the settings that it changes.

/// Blocks the slots, or frees them if all are blocked already.
Settings withBlockingToggled(const Setup& setup, std::span<const SlotId> slotsChosen);
/// Pins the SKU, or frees it if the setting names it already.
Settings withPinToggled(const Settings& settings, std::string_view sku);
/// In place of any type that they were given one by one.
Settings withTypePainted(const Setup& setup, std::span<const SlotId> slotsChosen, std::string_view type);
Settings withDepotNear(const Floor& floor, Point point);
/// The aisles beyond it move along.
Settings withAisleShifted(const Floor& floor, int aisle, Metres by);
Settings withCrossAisleWidened(const Floor& floor, int crossAisle, Metres by);
/// The aisle's racks end with the bay nearest to the point. If they already do, they get their full length
/// back.
Settings withAisleEndingNear(const Floor& floor, Point point);

int crossAisleNearest(const Floor& floor, Metres y);

} // namespace reslot
