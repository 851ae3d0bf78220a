#include "core/methods/routing/gap_rules.h"

namespace reslot {

void GapRouter::clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) {
    if (ends.isAtNear(walk)) {
        walk.acrossTo(lanes.front().x);
        if (lanes.size() == 1) {
            walk.fetchFrom(lanes.front().deepestFrom(ends.nearY));
            return;
        }
        walk.alongTo(ends.farY);
        lanes = lanes.subspan(1);
    }
    const TourStops inner = lanes.first(lanes.size() - 1);
    for (const LaneStops& lane : inner) {
        fetchUpToGap(lane, ends, walk);
    }
    walk.acrossTo(lanes.back().x);
    walk.alongTo(ends.nearY);
    for (std::size_t left = inner.size(); left > 0; --left) {
        fetchUpToGap(inner[left - 1], ends, walk);
    }
}

void GapRouter::fetchUpToGap(const LaneStops& lane, BlockEnds ends, Walk& walk) const {
    const std::size_t inFront = stopsBeforeGap(lane, ends);
    const bool fromFront = walk.position().y < lane.ys.front();
    if (fromFront ? inFront > 0 : inFront < lane.ys.size()) {
        walk.acrossTo(lane.x);
        walk.fetchFrom(lane.ys[fromFront ? inFront - 1 : inFront]);
    }
}

std::size_t MidpointRouter::stopsBeforeGap(const LaneStops& lane, BlockEnds ends) const {
    // A pick at the very middle goes with the half nearer to the depot.
    const Metres middle =
        (ends.nearY + ends.farY) / 2 + (ends.farY > ends.nearY ? lengthTolerance : -lengthTolerance);
    return std::ranges::upper_bound(lane.ys, middle) - lane.ys.begin();
}

std::size_t LargestGapRouter::stopsBeforeGap(const LaneStops& lane, BlockEnds ends) const {
    std::size_t best = lane.ys.size();
    Metres largest = std::max(ends.nearY, ends.farY) - lane.ys.back();
    Metres previous = std::min(ends.nearY, ends.farY);
    for (std::size_t stop = 0; stop < lane.ys.size(); previous = lane.ys[stop++]) {
        if (lane.ys[stop] - previous > largest) {
            largest = lane.ys[stop] - previous;
            best = stop;
        }
    }
    return best;
}

} // namespace reslot
