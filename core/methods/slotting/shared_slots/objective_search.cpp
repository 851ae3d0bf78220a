#include "core/methods/slotting/shared_slots/objective_search.h"

#include "core/methods/slotting/shared_slots/plan_decoder.h"

#include <algorithm>

namespace reslot {
namespace {

/// A plan under the weighted objectives.
class WeightedPlan {
public:
    WeightedPlan(const Rules& rules, const SlotObjectives& objectives, const PerObjective& weights,
                 const Plan& start)
        : floor_(rules.floor()), objectives_(objectives), weights_(weights), occupancy_(rules, start),
          sharing_(floor_.allSlots().size()), bulks_(sharing_.size()) {
        for (const SkuId sku : start.ids()) {
            spots_.append(floor_.spotOf(start[sku]));
            ++sharing_[start[sku]];
            bulks_[start[sku]] += objectives.bulkOf(sku);
        }
    }

    const Occupancy& occupancy() const { return occupancy_; }
    bool wouldEmptySlot(SkuId sku, PlaceId place) const {
        return occupancy_.skuAt(place) == noSku && sharing_[occupancy_.plan()[sku]] == 1;
    }

    /// If the SKU took the place, and whoever is there took its own.
    double evaluate(SkuId sku, PlaceId place) {
        const SkuId displaced = occupancy_.skuAt(place);
        const SlotId from = occupancy_.plan()[sku];
        const SlotId to = occupancy_.slotOf(place);
        const int leaving = displaced == noSku ? 1 : 0;
        const double bulk =
            objectives_.bulkOf(sku) - (displaced == noSku ? 0 : objectives_.bulkOf(displaced));
        const double frequency =
            objectives_.frequencyOf(sku) - (displaced == noSku ? 0 : objectives_.frequencyOf(displaced));
        PerObjective change;
        change[Objective::Frequency] =
            frequency * (floor_.distanceFromDepot(to) - floor_.distanceFromDepot(from)).value();
        change[Objective::Volume] =
            (sharing_[from] - leaving) * (bulks_[from] - bulk) - sharing_[from] * bulks_[from] +
            (sharing_[to] + leaving) * (bulks_[to] + bulk) - sharing_[to] * bulks_[to];
        if (weights_[Objective::Correlation] > 0 && floor_.spotOf(from) != floor_.spotOf(to)) {
            change[Objective::Correlation] = changeOfWalks(sku, floor_.spotOf(to));
            if (displaced != noSku) {
                // The two may be partners, so the second moves once the first has.
                spots_[sku] = floor_.spotOf(to);
                change[Objective::Correlation] += changeOfWalks(displaced, floor_.spotOf(from));
                spots_[sku] = floor_.spotOf(from);
            }
        }
        return change.weighted(weights_);
    }

    void apply(SkuId sku, PlaceId place) {
        if (const SkuId displaced = occupancy_.skuAt(place); displaced != noSku) {
            shift(displaced, occupancy_.plan()[sku]);
        }
        shift(sku, occupancy_.slotOf(place));
        occupancy_.swap(occupancy_.placeOf(sku), place);
    }

private:
    double changeOfWalks(SkuId sku, SpotId to) const {
        const auto partners = objectives_.partnersOf(sku);
        return objectives_.walkTo(partners, to, spots_) - objectives_.walkTo(partners, spots_[sku], spots_);
    }

    void shift(SkuId sku, SlotId to) {
        const SlotId from = occupancy_.plan()[sku];
        --sharing_[from];
        ++sharing_[to];
        bulks_[from] -= objectives_.bulkOf(sku);
        bulks_[to] += objectives_.bulkOf(sku);
        spots_[sku] = floor_.spotOf(to);
    }

    const Floor& floor_;
    const SlotObjectives& objectives_;
    PerObjective weights_;
    Occupancy occupancy_;
    IdVector<SkuId, SpotId> spots_;
    IdVector<SlotId, int> sharing_;
    IdVector<SlotId, double> bulks_;
};

/// The most picked nearest, spread over the whole floor.
Plan plausibleStart(const SlottingProblem& problem, PlanDecoder& decoder) {
    std::vector<double> positions(problem.skuCount);
    const double spacing = std::min(decoder.lastPosition() / static_cast<double>(problem.skuCount), 1.0);
    double rank = 0;
    for (const SkuId sku : problem.skusByFrequency()) {
        positions[indexOf(sku)] = spacing * rank++;
    }
    return decoder.decode(positions);
}

/// Mostly beside another SKU, which on a roomy floor is where the good places are.
PlaceId anyPlace(const Occupancy& occupancy, const Floor& floor, Random& random) {
    if (random.chance(0.5)) {
        return occupancy.openPlaces()[random.below(occupancy.openPlaces().size())];
    }
    const IdRange<PlaceId> near = occupancy.placesOf(
        floor.laneOf(occupancy.plan()[idAt<SkuId>(random.below(occupancy.plan().size()))]));
    return near[random.below(near.size())];
}

} // namespace

std::int64_t usualObjectiveSteps(const SlottingProblem& problem) {
    // As many for each SKU as the search for walking takes, so that the two can be compared.
    constexpr std::int64_t stepsPerSku = 600;
    constexpr std::int64_t fewest = 50'000;
    constexpr std::int64_t most = 20'000'000;
    return std::clamp<std::int64_t>(stepsPerSku * static_cast<std::int64_t>(problem.skuCount), fewest, most);
}

MadePlan searchObjectives(const SlottingProblem& problem, const SlotObjectives& objectives,
                          const PerObjective& weights, const Budget& budget) {
    constexpr double reportsInAll = 50;
    // At first a swap that costs half of what a SKU does on average often passes. At the end next to none
    // does.
    constexpr double firstHeatPerSku = 0.5;
    constexpr double cooledBy = 2e-4;
    const auto began = std::chrono::steady_clock::now();
    PlanDecoder decoder(problem);
    MadePlan made{plausibleStart(problem, decoder)};
    WeightedPlan current(problem.rules, objectives, weights, made.plan);
    double cost = objectives.of(made.plan).weighted(weights);
    double least = cost;
    const auto keepIfBest = [&] {
        if (cost < least) {
            least = cost;
            made.plan = current.occupancy().plan();
        }
        made.objectiveCurve.emplace_back(secondsSince(began), least);
        if (problem.onProgress) {
            problem.onProgress(made.plan);
        }
    };

    const double firstHeat = firstHeatPerSku * cost / static_cast<double>(problem.skuCount);
    Random random = problem.random(1);
    Pace pace(budget, problem.stop);
    while (pace.step()) {
        if (pace.fraction() * reportsInAll >= static_cast<double>(made.objectiveCurve.size())) {
            keepIfBest();
        }
        const auto sku = idAt<SkuId>(random.below(problem.skuCount));
        const PlaceId place = anyPlace(current.occupancy(), problem.floor, random);
        if ((decoder.fillsEverySlot() && current.wouldEmptySlot(sku, place)) ||
            !current.occupancy().canSwap(current.occupancy().placeOf(sku), place)) {
            continue;
        }
        const double change = current.evaluate(sku, place);
        if (change < random.exponential(firstHeat * std::pow(cooledBy, pace.fraction()))) {
            current.apply(sku, place);
            cost += change;
        }
    }
    keepIfBest();
    made.swaps = pace.steps();
    return made;
}

} // namespace reslot
