#include "core/methods/slotting/search/evidence.h"

#include <cmath>

namespace reslot {

namespace {

std::vector<float> weightsByAge(std::size_t count, double recency) {
    // Some of the weight is spread evenly, so that what sold well long ago is not quite forgotten.
    constexpr double evenShare = 0.2;
    std::vector<float> weights(count);
    double weight = recency > 0 ? recency / (1 - std::exp(-recency)) : 1;
    const double decay = std::exp(-recency / static_cast<double>(count));
    for (std::size_t tour = count; tour-- > 0; weight *= decay) {
        weights[tour] = static_cast<float>(std::lerp(weight, 1.0, evenShare));
    }
    return weights;
}

} // namespace

double likeliestRecency(const TourSet& tours, std::size_t count) {
    // Jeffreys's prior, so that a SKU with no earlier pick is not taken to be impossible.
    constexpr double priorPicks = 0.5;
    // From all tours alike to a half-life of about a fiftieth of them.
    constexpr std::array recenciesTried{0.0, 2.0, 4.0, 7.0, 11.0, 16.0, 24.0, 36.0};
    double best = 0;
    double highest = std::numeric_limits<double>::lowest();
    for (const double recency : recenciesTried) {
        const std::vector<float> weights = weightsByAge(count, recency);
        double logLikelihood = 0;
        double allExpected = 0;
        double allLater = 0;
        for (const SkuId sku : tours.skus()) {
            double expected = priorPicks;
            double later = 0;
            for (const std::uint32_t tour : tours.toursWith(sku)) {
                if (tour < count) {
                    expected += weights[tour];
                } else {
                    ++later;
                }
            }
            logLikelihood += later * std::log(expected);
            allExpected += expected;
            allLater += later;
        }
        logLikelihood -= allLater * std::log(allExpected);
        if (logLikelihood > highest) {
            highest = logLikelihood;
            best = recency;
        }
    }
    return best;
}

RackDemand RackDemand::forecastFor(const SlottingProblem& problem) {
    if (!problem.rules.haveSizes()) {
        return {};
    }
    // Each SKU is credited with so many picks of the usual size, since it may sell though it has not.
    constexpr float priorPicks = 0.5;
    const OrderRange range = problem.latestOrders();
    const TourSet orders = problem.toursFor(Plan(problem.skuCount, noSlot), range, Batching::Single);
    const std::vector<float> weights = weightsByAge(
        range.size(), orders.size() < fewestForRecency ? 0 : likeliestRecency(orders, orders.size() * 4 / 5));
    RackDemand demand{IdVector<SkuId, float>(problem.skuCount), IdVector<SkuId, float>(problem.skuCount)};
    double allPicks = 0;
    double allUnits = 0;
    for (std::size_t order = range.first; order < range.end; ++order) {
        const float weight = weights[order - range.first];
        for (const OrderLine& line : problem.orders.lines(order)) {
            demand.picks[line.sku] += weight;
            demand.units[line.sku] += weight * static_cast<float>(line.units);
            allPicks += 1;
            allUnits += line.units;
        }
    }
    for (const SkuId sku : demand.picks.ids()) {
        demand.picks[sku] += priorPicks;
        demand.units[sku] += priorPicks * static_cast<float>(allUnits / allPicks);
    }
    return demand.times(1 / static_cast<double>(range.size()));
}

RackDemand RackDemand::times(double orders) const {
    RackDemand scaled = *this;
    for (const SkuId sku : picks.ids()) {
        scaled.picks[sku] *= static_cast<float>(orders);
        scaled.units[sku] *= static_cast<float>(orders);
    }
    return scaled;
}

TourSet weighedByAge(const TourSet& tours, double recency) {
    const std::vector<float> weights = weightsByAge(tours.size(), recency);
    TourSet::Builder weighed;
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        weighed.add(tours.skusOf(tour), weights[tour]);
    }
    return std::move(weighed).build(tours.skus().size());
}

TourSet forecastFrom(const TourSet& tours, std::size_t count, double recency, bool expectsNewcomers,
                     Random& random) {
    const std::size_t lastQuarter = count - count / 4;
    std::vector<SkuId> unseen;
    IdVector<SkuId, bool> isNewcomer(tours.skus().size());
    for (const SkuId sku : tours.skus()) {
        const std::size_t firstSeen = tours.toursWith(sku).empty() ? count : tours.toursWith(sku).front();
        isNewcomer[sku] = firstSeen >= lastQuarter;
        if (expectsNewcomers && firstSeen >= count) {
            unseen.push_back(sku);
        }
    }
    const std::vector<float> weights = weightsByAge(count, recency);
    TourSet::Builder forecast;
    std::vector<SkuId> skus;
    for (std::size_t tour = 0; tour < count; ++tour) {
        skus.assign(tours.skusOf(tour).begin(), tours.skusOf(tour).end());
        for (const SkuId sku :
             tour >= lastQuarter && !unseen.empty() ? tours.skusOf(tour) : std::span<const SkuId>()) {
            if (isNewcomer[sku]) {
                skus.push_back(unseen[random.below(unseen.size())]);
            }
        }
        forecast.add(skus, weights[tour]);
    }
    return std::move(forecast).build(tours.skus().size());
}

} // namespace reslot
