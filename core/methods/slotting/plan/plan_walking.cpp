#include "core/methods/slotting/plan/plan_walking.h"

#include <cmath>

namespace reslot {
namespace {

constexpr SpotId noSpot{std::numeric_limits<std::uint32_t>::max()};

SpotId spotIfAny(SlotId slot, const Floor& floor) {
    return slot == noSlot ? noSpot : floor.spotOf(slot);
}

IdVector<SkuId, SpotId> spotsOf(const Plan& plan, const Floor& floor) {
    IdVector<SkuId, SpotId> spots;
    for (const SlotId slot : plan) {
        spots.append(spotIfAny(slot, floor));
    }
    return spots;
}

Metres tourLength(std::span<const SkuId> skus, const IdVector<SkuId, SpotId>& spots, Router& router,
                  std::vector<SpotId>& stops) {
    stops.clear();
    for (const SkuId sku : skus) {
        if (spots[sku] != noSpot) {
            stops.push_back(spots[sku]);
        }
    }
    return router.length(stops);
}

/// A tour that holds both SKUs visits the same two spots as before.
void findChangedTours(const Swap& swap, const TourSet& tours, std::vector<std::uint32_t>& changed) {
    const auto ofDisplaced =
        swap.displaced == noSku ? std::span<const std::uint32_t>() : tours.toursWith(swap.displaced);
    std::ranges::set_symmetric_difference(tours.toursWith(swap.sku), ofDisplaced,
                                          std::back_inserter(changed));
}

/// What a swap changes in the tours that have been routed so far.
struct Sample {
    double count = 0;
    double sum = 0;
    double squares = 0;

    void add(double change) {
        ++count;
        sum += change;
        squares += change * change;
    }
    /// For each of so many further tours. Most swaps of a best seller are hopeless, and they take the longest
    /// to route.
    double leastToExpectOf(double further) const {
        constexpr double deviations = 2.5;
        const double mean = sum / count;
        return mean - deviations *
                          std::sqrt(std::max(squares / count - mean * mean, 0.0) * (1 / count + 1 / further));
    }
};

} // namespace

Metres walkingFor(const Plan& plan, const TourSet& tours, Router& router, std::size_t first,
                  std::size_t end) {
    const IdVector<SkuId, SpotId> spots = spotsOf(plan, router.floor());
    std::vector<SpotId> stops;
    Metres total = 0;
    for (std::size_t tour = first; tour < end; ++tour) {
        total += tours.weights()[tour] * tourLength(tours.skusOf(tour), spots, router, stops);
    }
    return total;
}

Metres walkingChange(const Plan& plan, const Swap& swap, const TourSet& tours, Router& router) {
    std::vector<std::uint32_t> changed;
    findChangedTours(swap, tours, changed);
    TourSet::Builder builder;
    for (const std::uint32_t tour : changed) {
        builder.add(tours.skusOf(tour), tours.weights()[tour]);
    }
    const TourSet affected = std::move(builder).build(plan.size());
    return PlanWalking(plan, affected, router).evaluate(swap);
}

PlanWalking::PlanWalking(const Plan& plan, const TourSet& tours, Router& router)
    : tours_(tours), router_(router), spots_(spotsOf(plan, router.floor())) {
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        total_ += tours.weights()[tour] * lengths_.emplace_back(lengthOf(tour));
    }
}

Metres PlanWalking::evaluateUpTo(const Swap& swap, Metres allowed) {
    constexpr std::size_t toursBetweenLooks = 8;
    evaluated_ = swap;
    change_ = 0;
    changedTours_.clear();
    newLengths_.clear();
    const SpotId from = spots_[swap.sku];
    const SpotId to = spotIfAny(swap.to, router_.floor());
    if (from == to) {
        return 0;
    }
    findChangedTours(swap, tours_, changedTours_);
    exchangeSpots(swap, to, from);
    double weightLeft = 0;
    for (const std::uint32_t tour : changedTours_) {
        weightLeft += tours_.weights()[tour];
    }
    Sample sample;
    for (const std::uint32_t tour : changedTours_) {
        const Metres change = newLengths_.emplace_back(lengthOf(tour)) - lengths_[tour];
        change_ += tours_.weights()[tour] * change;
        weightLeft -= tours_.weights()[tour];
        sample.add(change.value());
        const std::size_t left = changedTours_.size() - newLengths_.size();
        if (newLengths_.size() % toursBetweenLooks == 0 && left > 0 && sample.sum > 0) {
            const Metres least =
                change_ + weightLeft * Metres(sample.leastToExpectOf(static_cast<double>(left)));
            if (least > allowed) {
                change_ = least;
                break;
            }
        }
    }
    exchangeSpots(swap, from, to);
    return change_;
}

void PlanWalking::apply() {
    exchangeSpots(evaluated_, spotIfAny(evaluated_.to, router_.floor()), spots_[evaluated_.sku]);
    for (std::size_t changed = 0; changed < changedTours_.size(); ++changed) {
        lengths_[changedTours_[changed]] = newLengths_[changed];
    }
    total_ += change_;
}

Metres PlanWalking::lengthOf(std::size_t tour) {
    return tourLength(tours_.skusOf(tour), spots_, router_, stops_);
}

void PlanWalking::exchangeSpots(const Swap& swap, SpotId skuGets, SpotId displacedGets) {
    spots_[swap.sku] = skuGets;
    if (swap.displaced != noSku) {
        spots_[swap.displaced] = displacedGets;
    }
}

} // namespace reslot
