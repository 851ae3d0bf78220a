#pragma once

#include "core/io/drawing/dxf_entities.h"

#include <span>
#include <vector>

namespace reslot {

/// From a block's coordinates to the drawing's.
struct Placement {
    Point origin = {};
    Point x{1, 0};
    Point y{0, 1};

    Point of(Point point) const { return origin + x * point.x.value() + y * point.y.value(); }
    Placement within(const Placement& outer) const {
        return {outer.of(origin), outer.of(x) - outer.origin, outer.of(y) - outer.origin};
    }
};

using Polyline = std::vector<Point>;

/// Those of the first entity, for which a POLYLINE takes the vertices after it too.
std::vector<Polyline> linesOf(std::span<const DxfEntity> entities);

/// Whether its points are in a plane of its own, which is seen from below if the entity was mirrored.
bool hasOwnPlane(const DxfEntity& entity);

} // namespace reslot
