#include "core/methods/slotting/search/lane_model.h"

#include <set>

namespace reslot {
namespace {

struct Measured {
    double picks = 0;
    Metres depths = 0;
};

/// There and back.
Metres reachOf(const std::vector<LaneId>& lanes, const Floor& floor) {
    if (!floor.isGrid() || floor.zoning() != nullptr) {
        return floor.laneTree().lengthTo(lanes);
    }
    Metres left = floor.depot().x;
    Metres right = left;
    for (const LaneId lane : lanes) {
        left = std::min(left, floor.grid().aisleX(floor.aisleOf(lane)));
        right = std::max(right, floor.grid().aisleX(floor.aisleOf(lane)));
    }
    return 2 * (right - left);
}

} // namespace

LaneModel LaneModel::fit(const TourSet& tours, const Plan& plan, Router& router) {
    constexpr std::size_t sampleSize = 500;
    const Floor& floor = router.floor();
    std::vector<Measured> sample;
    double lanes = 0;
    Metres inLanes = 0;
    // What the tours gain if all their picks are half as deep in their lanes.
    Metres gainFromHalving = 0;
    for (std::size_t tour = 0; tour < tours.size(); tour += tours.size() / sampleSize + 1) {
        std::vector<SpotId> spots;
        std::vector<SpotId> shallower;
        std::set<LaneId> entered;

        Measured measured;
        for (const SkuId sku : tours.skusOf(tour)) {
            const SlotId slot = plan[sku];
            if (slot == noSlot) {
                continue;
            }
            const LaneId lane = *entered.insert(floor.laneOf(slot)).first;
            const auto bays = std::abs(static_cast<std::ptrdiff_t>(floor.spotOf(slot)) -
                                       static_cast<std::ptrdiff_t>(floor.spotAtDepth(lane, 0)));
            spots.push_back(floor.spotOf(slot));
            shallower.push_back(floor.spotAtDepth(lane, bays / 2));
            measured = {measured.picks + 1, measured.depths + floor.depthOf(slot) -
                                                floor.depthOf(floor.slotsOf(shallower.back())[0])};
        }
        if (spots.empty()) {
            continue;
        }
        sample.push_back(measured);
        const Metres length = router.length(spots);
        gainFromHalving += length - router.length(shallower);
        inLanes += length - reachOf({entered.begin(), entered.end()}, floor);
        lanes += static_cast<double>(entered.size());
    }
    const auto predictedGain = [&](double exponent) {
        Metres gain = 0;
        for (const Measured& measured : sample) {
            gain += 2 * measured.depths / std::pow(measured.picks, exponent);
        }
        return gain;
    };
    LaneModel model;
    // Finer than this the sample cannot tell.
    constexpr double crowdingStep = 0.05;
    // Were lanes nearly free, the search would have no reason to gather a tour's SKUs.
    constexpr double leastShareOfLane = 0.3;
    while (model.crowding > crowdingStep && predictedGain(model.crowding) < gainFromHalving) {
        model.crowding -= crowdingStep;
    }
    // Depth accounts for twice what halving it gains, and the lanes for the rest.
    model.perLane = std::clamp((inLanes - 2 * predictedGain(model.crowding)) / std::max(lanes, 1.0),
                               leastShareOfLane * floor.usualLaneLength(), floor.usualLaneLength());
    return model;
}

IdVector<SkuId, float> LaneModel::depthCosts(const TourSet& tours) const {
    IdVector<SkuId, float> costs(tours.skus().size());
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        const auto cost = static_cast<float>(
            2 * tours.weights()[tour] / std::pow(static_cast<double>(tours.skusOf(tour).size()), crowding));
        for (const SkuId sku : tours.skusOf(tour)) {
            costs[sku] += cost;
        }
    }
    return costs;
}

} // namespace reslot
