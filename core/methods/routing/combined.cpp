#include "core/methods/routing/combined.h"

namespace reslot {

void CombinedRouter::clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) {
    const Metres through = magnitude(ends.farY - ends.nearY);
    const auto inAndOut = [](const LaneStops& lane, Metres endY) {
        return 2 * magnitude(lane.deepestFrom(endY) - endY);
    };
    remainders_.resize(lanes.size() + 1);
    remainders_.back() = {0, std::numeric_limits<Metres>::infinity()};
    for (std::size_t lane = lanes.size(); lane-- > 0;) {
        const Remainder& after = remainders_[lane + 1];
        remainders_[lane] = {
            std::min(inAndOut(lanes[lane], ends.nearY) + after.fromNear, through + after.fromFar),
            std::min(inAndOut(lanes[lane], ends.farY) + after.fromFar, through + after.fromNear)};
    }
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        walk.acrossTo(lanes[lane].x);
        const Metres endY = walk.position().y;
        const auto [staying, crossing] =
            ends.isAtNear(walk) ? std::pair(remainders_[lane + 1].fromNear, remainders_[lane + 1].fromFar)
                                : std::pair(remainders_[lane + 1].fromFar, remainders_[lane + 1].fromNear);
        if (inAndOut(lanes[lane], endY) + staying <= through + crossing) {
            walk.fetchFrom(lanes[lane].deepestFrom(endY));
        } else {
            walk.alongTo(ends.opposite(walk));
        }
    }
}

} // namespace reslot
