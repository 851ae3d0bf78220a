#pragma once

#include "core/model/building/building.h"

namespace reslot {

/// A line in front of each rack of the storey, in the middle of its aisle, and on into the cross aisles at
/// its ends. Those of racks that face each other, or stand in a row, are on one straight line.
std::vector<Segment> aisleLinesOf(const Building& building, int storey);

} // namespace reslot
