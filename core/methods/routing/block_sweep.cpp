#include "core/methods/routing/block_sweep.h"

namespace reslot {
namespace {

/// Takes the lanes of the last block, or of the first, off the stops.
TourStops takeBlock(TourStops& stops, bool last) {
    const int block = last ? stops.back().block : stops.front().block;
    std::size_t count = 1;
    while (count < stops.size() && stops[last ? stops.size() - 1 - count : count].block == block) {
        ++count;
    }
    const TourStops taken = last ? stops.last(count) : stops.first(count);
    stops = last ? stops.first(stops.size() - count) : stops.subspan(count);
    return taken;
}

} // namespace

void BlockSweep::follow(TourStops stops, Walk& walk) {
    std::size_t inFront = 0;
    while (inFront < stops.size() && stops[inFront].block < floor().layout().depotCrossAisle) {
        ++inFront;
    }
    clearBlocksBeyondDepot(stops.subspan(inFront), true, walk);
    clearBlocksBeyondDepot(stops.first(inFront), false, walk);
    walk.acrossTo(grid().depot().x);
}

void BlockSweep::clearBlocksBeyondDepot(TourStops stops, bool behindDepot, Walk& walk) {
    if (stops.empty()) {
        return;
    }
    const auto endsOf = [&](TourStops lanes) {
        const Metres front = grid().crossAisleY(lanes.front().block);
        const Metres back = grid().crossAisleY(lanes.front().block + 1);
        return behindDepot ? BlockEnds{front, back} : BlockEnds{back, front};
    };
    const int wayOut = std::ranges::min_element(stops, {}, &LaneStops::aisle)->aisle;
    const TourStops farthest = takeBlock(stops, behindDepot);
    walk.acrossTo(grid().aisleX(wayOut));
    walk.alongTo(endsOf(farthest).nearY);
    clearBlock(farthest, endsOf(farthest), walk);

    while (!stops.empty()) {
        TourStops lanes = takeBlock(stops, behindDepot);
        if (lanes.front().aisle == wayOut) {
            lanes = lanes.subspan(1);
        }
        if (lanes.empty()) {
            continue;
        }
        const Metres x = walk.position().x;
        if (magnitude(lanes.back().x - x) < magnitude(lanes.front().x - x)) {
            reversed_.assign(lanes.rbegin(), lanes.rend());
            lanes = reversed_;
        }
        walk.alongTo(endsOf(lanes).farY);
        clearBlock(lanes, endsOf(lanes), walk);
    }
    walk.alongTo(grid().depot().y);
}

} // namespace reslot
