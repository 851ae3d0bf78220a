#include "core/methods/routing/s_shape.h"

#include <algorithm>
#include <bit>

namespace reslot {

SShapeRouter::SShapeRouter(const Floor& floor)
    : BlockSweep(floor), hasAClosedForm_(floor.blockCount() == 1 && floor.layout().depotCrossAisle == 0 &&
                                         floor.aisleCount() <= 64) {}

Metres SShapeRouter::length(std::span<const SpotId> spots) {
    if (!hasAClosedForm_ || spots.empty()) {
        return BlockSweep::length(spots);
    }
    std::uint64_t aisles = 0;
    SpotId deepestOfLastAisle = spots.front();
    for (const SpotId spot : spots) {
        aisles |= std::uint64_t{1} << indexOf(floor().laneOf(spot));
        deepestOfLastAisle = std::max(deepestOfLastAisle, spot);
    }
    const Metres across = std::max(grid().aisleX(63 - std::countl_zero(aisles)), grid().depot().x) -
                          std::min(grid().aisleX(std::countr_zero(aisles)), grid().depot().x);
    const int count = std::popcount(aisles);
    const int odd = count % 2;
    const Metres front = grid().crossAisleY(0);
    return 2 * across + (count - odd) * (grid().crossAisleY(1) - front) +
           2 * odd * (floor().offsetOf(deepestOfLastAisle) - front);
}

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
