#pragma once

#include "core/methods/slotting/search/lane_pricer.h"

namespace reslot {

/// The pricer for a grid: the lanes that each tour enters, as bit masks, and from them the first two terms of
/// the LaneModel.
///
/// A lane's bit is its aisle times the number of blocks plus its block, so a mask's lowest and highest bits
/// are the tour's outermost aisles. A reserve's bit is put in at the depot's, as a lane that every tour
/// enters anyway.
class LaneMasks final : public LanePricer {
public:
    using Bit = Lane;

    /// The tours must outlive it.
    LaneMasks(const Floor& floor, const TourSet& tours, const Plan& plan, Metres perLane, bool hasReserve);

    std::size_t laneCount() const override { return xs_.size(); }
    Position positionOf(SlotId slot) const override {
        if (slot == noSlot) {
            return {depotBit_, 0};
        }
        return {bitOf(floor_.laneOf(slot)),
                static_cast<float>(magnitude(floor_.pointOf(slot).y - floor_.depot().y).value())};
    }
    /// It also marks the SKU's tours, for changeOfSwap().
    void priceEveryLane(SkuId sku, Bit home, std::span<float> prices) override;
    double changeOfSwap(Bit home, SkuId displaced, Bit other) const override;
    void move(SkuId sku, Bit from, Bit to) override;

    /// Of 64 lanes of a tour. The loops wait for memory, so all that they need of it is in one place.
    struct Word {
        std::uint64_t entered = 0;
        /// The lanes with only one pick.
        std::uint64_t single = 0;
        /// These two count in a tour's first word.
        float weight = 0;
        std::uint32_t mark = 0;
    };

private:
    Bit bitOf(LaneId lane) const {
        const Bit bit = floor_.aisleOf(lane) * floor_.blockCount() + floor_.blockOf(lane);
        return bit + (bit >= depotBit_ ? reserveBits_ : 0);
    }
    /// For one tour, moving its pick from one lane to the other.
    template <class Words>
    float changeOfMove(std::size_t tour, Bit from, Bit to, Words words) const;
    void addPick(std::size_t tour, Bit lane, int picks);

    const Floor& floor_;
    const TourSet& tours_;
    float perLane_;
    Bit reserveBits_;
    std::size_t words_;
    /// Each lane's x, from the depot.
    std::vector<float> xs_;
    Bit depotBit_;
    /// Tour by tour.
    std::vector<Word> masks_;
    std::vector<std::uint16_t> picks_;
    std::uint32_t mark_ = 0;
    std::vector<float> entered_;
    std::vector<float> turning_;
};

} // namespace reslot
