#pragma once

#include "core/model/building/geometry.h"

#include <span>
#include <vector>

namespace reslot {

/// A straight piece of floor, and how often it was walked, in either direction.
struct Footfall {
    Segment line;
    int passes = 0;
};

/// Cuts legs that lie on one another into pieces that do not.
std::vector<Footfall> footfallOf(std::span<const Segment> legs);

} // namespace reslot
