#pragma once

#include "core/methods/routing/block_sweep.h"

namespace reslot {

/// Walks round the block: through the outermost lanes, and into the others from both ends, leaving one
/// stretch of each unwalked.
class GapRouter : public BlockSweep {
public:
    using BlockSweep::BlockSweep;

protected:
    /// How many of the lane's stops lie in front of the stretch that is left out.
    virtual std::size_t stopsBeforeGap(const LaneStops& lane, BlockEnds ends) const = 0;

private:
    void clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) final;
    void fetchUpToGap(const LaneStops& lane, BlockEnds ends, Walk& walk) const;
};

/// Never crosses the middle of an inner lane.
class MidpointRouter final : public GapRouter {
public:
    using GapRouter::GapRouter;

private:
    std::size_t stopsBeforeGap(const LaneStops& lane, BlockEnds ends) const override;
};

/// Leaves out the longest stretch of an inner lane that has no pick.
class LargestGapRouter final : public GapRouter {
public:
    using GapRouter::GapRouter;

private:
    std::size_t stopsBeforeGap(const LaneStops& lane, BlockEnds ends) const override;
};

} // namespace reslot
