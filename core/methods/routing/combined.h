#pragma once

#include "core/methods/routing/block_sweep.h"

namespace reslot {

/// Visits each lane once, in turn, and walks it through or turns back in it, whichever makes the block
/// shortest.
class CombinedRouter final : public BlockSweep {
public:
    using BlockSweep::BlockSweep;

private:
    /// The rest of a block from before one lane, by the cross aisle that the picker is on.
    struct Remainder {
        Metres fromNear = 0;
        Metres fromFar = 0;
    };

    void clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) override;

    std::vector<Remainder> remainders_;
};

} // namespace reslot
