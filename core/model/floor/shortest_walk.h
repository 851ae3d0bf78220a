#pragma once

#include "core/base/units.h"

#include <algorithm>

namespace reslot {

/// A point on an aisle's centre line, with the two cross aisles that it lies between. For a point on a cross
/// aisle, such as the depot, both are that one.
struct AislePoint {
    Point point;
    Metres frontY = 0;
    Metres backY = 0;
};

/// The length of the shortest walk on centre lines.
inline Metres shortestWalk(const AislePoint& from, Point to) {
    const bool racksAreBetween = from.point.x != to.x && from.frontY < to.y && to.y < from.backY;
    if (!racksAreBetween) {
        return rectilinear(from.point, to);
    }
    const Metres byFront = from.point.y + to.y - 2 * from.frontY;
    const Metres byBack = 2 * from.backY - from.point.y - to.y;
    return magnitude(from.point.x - to.x) + std::min(byFront, byBack);
}

/// The cross aisle by which that walk gets to another aisle.
inline Metres crossingOnShortestWalk(const AislePoint& from, Point to) {
    const auto lengthBy = [&](Metres y) { return magnitude(from.point.y - y) + magnitude(to.y - y); };
    return lengthBy(from.frontY) <= lengthBy(from.backY) ? from.frontY : from.backY;
}

} // namespace reslot
