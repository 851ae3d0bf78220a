#pragma once

#include "core/model/floor/layout.h"
#include "core/model/floor/shortest_walk.h"

#include <span>

namespace reslot {

/// The centre lines of a floor whose aisles all run the same way, between the same cross aisles.
class Grid {
public:
    /// Throws InputError if the depot is not on it.
    explicit Grid(const Layout& layout);

    int aisleCount() const { return static_cast<int>(aisleX_.size()); }
    int blockCount() const { return static_cast<int>(crossAisleY_.size()) - 1; }
    Metres aisleX(int aisle) const { return aisleX_[aisle]; }
    int aisleNearest(Metres x) const;
    Metres crossAisleY(int crossAisle) const { return crossAisleY_[crossAisle]; }
    /// Between the racks.
    Metres crossAisleWidth(int crossAisle) const { return crossAisleWidths_[crossAisle]; }
    Metres blockLength(int block) const { return crossAisleY(block + 1) - crossAisleY(block); }
    std::span<const Metres> bayYs(int block) const { return bayYs_[block]; }
    Point depot() const { return depot_; }

    AislePoint aislePointOf(Point point, int block) const {
        return {point, crossAisleY(block), crossAisleY(block + 1)};
    }
    AislePoint aislePointOfDepot() const { return {depot_, depot_.y, depot_.y}; }
    /// Of the block's two, the one that is nearer to the depot.
    int entranceCrossAisle(int block) const { return block >= depotCrossAisle_ ? block : block + 1; }

private:
    std::vector<Metres> aisleX_{0};
    std::vector<Metres> crossAisleY_{0};
    std::vector<Metres> crossAisleWidths_;
    std::vector<std::vector<Metres>> bayYs_;
    int depotCrossAisle_;
    Point depot_;
};

} // namespace reslot
