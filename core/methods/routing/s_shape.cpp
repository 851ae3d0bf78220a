#include "core/methods/routing/s_shape.h"

namespace reslot {

void SShapeRouter::clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) {
    for (const LaneStops& lane : lanes) {
        walk.acrossTo(lane.x);
        if (&lane == &lanes.back() && ends.isAtNear(walk)) {
            walk.fetchFrom(lane.deepestFrom(ends.nearY));
        } else {
            walk.alongTo(ends.opposite(walk));
        }
    }
}

} // namespace reslot
