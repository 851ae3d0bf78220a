#pragma once

#include "core/model/building/building.h"
#include "core/model/floor/floor.h"

namespace reslot {

enum class GridLanes : std::uint8_t {
    /// The grid's centre lines are drawn, so every distance stays as it is.
    Drawn,
    /// They follow the racks when those are moved, and do not cross open floor. Drawn all the same if the
    /// gaps are too narrow for it.
    Derived
};

/// The same racks, codes and depot as a building.
Building buildingFrom(const Floor& floor, GridLanes lanes);

/// The ground that one side of a grid's bay takes. A layout gives only centre lines, so racks take a fixed
/// share of the room between them.
Bounds rackBoundsOf(const Floor& floor, SpotId spot, RackSide side);

} // namespace reslot
