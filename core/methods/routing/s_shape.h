#pragma once

#include "core/methods/routing/block_sweep.h"

namespace reslot {

/// Walks every lane with a pick from end to end. An odd last lane is left the way it was entered.
class SShapeRouter final : public BlockSweep {
public:
    explicit SShapeRouter(const Floor& floor);

    /// On one block behind the depot, the usual floor, it needs no sorting.
    Metres length(std::span<const SpotId> spots) override;

private:
    void clearBlock(TourStops lanes, BlockEnds ends, Walk& walk) override;

    bool hasAClosedForm_;
};

} // namespace reslot
