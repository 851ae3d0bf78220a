#pragma once

#include "core/methods/routing/grid_router.h"

namespace reslot {

/// The two cross aisles of a block, as seen from the depot.
struct BlockEnds {
    Metres nearY = 0;
    Metres farY = 0;

    bool isAtNear(const Walk& walk) const { return walk.position().y == nearY; }
    Metres opposite(const Walk& walk) const { return isAtNear(walk) ? farY : nearY; }
};

/// The frame that extends a one-block rule to any floor.
///
/// The picker goes up the leftmost aisle with a pick as far as the farthest block with one, and then clears
/// the blocks one by one on the way back, each from whichever side is closer. Blocks in front of the depot's
/// cross aisle are a second such round.
class BlockSweep : public GridRouter {
public:
    using GridRouter::GridRouter;

protected:
    /// Clears the lanes, given in walking order. It starts on either cross aisle and ends on the near one.
    virtual void clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) = 0;

private:
    void follow(TourStops stops, Walk& walk) final;
    void clearBlocksBeyondDepot(TourStops stops, bool behindDepot, Walk& walk);

    std::vector<LaneStops> reversed_;
};

} // namespace reslot
