#pragma once

#include "core/methods/routing/block_sweep.h"

namespace reslot {

/// Walks every lane with a pick from end to end. An odd last lane is left the way it was entered.
class SShapeRouter final : public BlockSweep {
public:
    using BlockSweep::BlockSweep;

private:
    void clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) override;
};

} // namespace reslot
