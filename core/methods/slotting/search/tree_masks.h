#pragma once

#include "core/methods/slotting/search/lane_pricer.h"

namespace reslot {

/// The pricer for a building, or for a floor in zones: the branches of its LaneTree that each tour walks, as
/// bit masks.
///
/// Entering a lane is part of its leaf's branch. A node comes after its parent, so the highest bit that a
/// tour shares with the way to a lane is where it would turn off. The last lane is the reserve, at the root.
class TreeMasks final : public LanePricer {
public:
    /// The floor and the tours must outlive it.
    TreeMasks(const Floor& floor, const TourSet& tours, const Plan& plan, Metres perLane);

    std::size_t laneCount() const override { return leaves_.size(); }
    Position positionOf(SlotId slot) const override {
        if (slot == noSlot) {
            return {static_cast<Lane>(leaves_.size() - 1), 0};
        }
        return {static_cast<Lane>(floor_.laneOf(slot)), static_cast<float>(floor_.depthOf(slot).value())};
    }
    /// It also marks the SKU's tours, for changeOfSwap().
    void priceEveryLane(SkuId sku, Lane home, std::span<float> prices) override;
    double changeOfSwap(Lane home, SkuId displaced, Lane other) const override;
    void move(SkuId sku, Lane from, Lane to) override;

    /// Of one tour, for 64 branches.
    struct Word {
        std::uint64_t walked = 0;
        /// For more than one pick.
        std::uint64_t shared = 0;
        /// These two are the tour's, and stand here so that a loop reads only one place.
        float weight = 0;
        std::uint32_t mark = 0;

        /// The branches that it walks for its other picks than the one at the end of this way.
        std::uint64_t walkedWithout(std::uint64_t way) const { return shared | (walked & ~way); }
    };

private:
    const std::uint64_t* wayTo(Lane lane) const { return &ways_[lane * words_]; }
    /// For one tour, moving its pick from one lane to the other.
    float changeOfMove(std::size_t tour, Lane from, Lane to) const;
    void mask(std::size_t tour);

    const Floor& floor_;
    const LaneTree& tree_;
    const TourSet& tours_;
    std::size_t words_;
    std::vector<LaneTree::Node> leaves_;
    std::vector<float> heights_;
    /// For each lane, the branches from the root to it.
    std::vector<std::uint64_t> ways_;
    /// The same for the lane of each SKU.
    std::vector<std::uint64_t> waysToSkus_;
    std::vector<Word> masks_;

    std::uint32_t mark_ = 0;
    std::vector<float> sums_;
};

} // namespace reslot
