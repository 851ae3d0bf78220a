#include "core/methods/routing/return_rule.h"

namespace reslot {

void ReturnRouter::clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) {
    for (const LaneStops& lane : lanes) {
        walk.acrossTo(lane.x);
        if (ends.isAtNear(walk)) {
            walk.fetchFrom(lane.deepestFrom(ends.nearY));
        } else {
            walk.alongTo(ends.nearY); // Coming from the block beyond, one lane has to be walked through.
        }
    }
}

} // namespace reslot
