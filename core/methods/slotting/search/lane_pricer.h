#pragma once

#include "core/methods/slotting/search/lane_model.h"

#include <memory>

namespace reslot {

/// All that the annealer knows of a floor's shape: what a SKU's tours would cost with it in each lane.
class LanePricer {
public:
    /// From 0, in an order of the pricer's own.
    using Lane = std::uint32_t;
    struct Position {
        Lane lane = 0;
        /// In metres; see LaneModel.
        float depth = 0;
    };

    LanePricer() = default;
    virtual ~LanePricer() = default;
    LanePricer(const LanePricer&) = delete;
    LanePricer& operator=(const LanePricer&) = delete;

    virtual std::size_t laneCount() const = 0;
    /// A reserve is a lane of its own, which adds nothing to a tour.
    virtual Position positionOf(SlotId slot) const = 0;

    /// What the SKU's tours would cost with it in each lane, less what they cost with it where it is.
    virtual void priceEveryLane(SkuId sku, Lane home, std::span<float> prices) = 0;
    /// What must be added to the price of lane `other` for the SKU just priced, if `displaced` goes the
    /// opposite way.
    virtual double changeOfSwap(Lane home, SkuId displaced, Lane other) const = 0;
    virtual void move(SkuId sku, Lane from, Lane to) = 0;
};

/// The one that suits the floor. The floor and the tours must outlive it.
std::unique_ptr<LanePricer> lanePricerFor(const Rules& rules, const TourSet& tours, const Plan& plan,
                                          const LaneModel& model);

} // namespace reslot
