#pragma once

#include "core/methods/routing/block_sweep.h"

namespace reslot {

/// Enters and leaves every lane by the cross aisle nearer to the depot.
class ReturnRouter final : public BlockSweep {
public:
    using BlockSweep::BlockSweep;

private:
    void clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) override;
};

} // namespace reslot
