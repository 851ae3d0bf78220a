#pragma once

#include "core/model/building/solids.h"
#include "core/model/floor/site.h"

namespace reslot {

/// Lanes, cut wherever they touch.
struct LaneGraph {
    struct Link {
        std::size_t from = 0;
        std::size_t to = 0;
        Way way;
    };

    std::vector<StoreyPoint> junctions;
    std::vector<Link> links;

    /// Within a centimetre or two.
    std::optional<std::size_t> junctionAt(const StoreyPoint& place) const;
};

/// Joins lanes where they cross or touch, and cuts them at the `anchors` too. Where two lie on each other, a
/// drawn one takes the place of a derived one, and a `closed` one of any. Throws InputError past so many
/// junctions.
LaneGraph joinLanes(std::span<const Way> lanes, std::span<const StoreyPoint> anchors = {},
                    std::span<const Way> closed = {},
                    std::size_t mostJunctions = std::numeric_limits<std::size_t>::max());

/// Takes out the junctions at which a derived lane merely goes straight on, but for the anchors.
LaneGraph withoutIdleJunctions(LaneGraph graph, std::span<const StoreyPoint> anchors);

/// From the place straight to the nearest lane that can be seen from it. None if it is on a lane, or sees
/// none.
std::optional<Way> spurFrom(const StoreyPoint& place, std::span<const Way> lanes, const Sight& sight);

/// The start, the end, the benches, and both ends of all stairs.
std::vector<StoreyPoint> anchorsOf(const Building& building);

} // namespace reslot
