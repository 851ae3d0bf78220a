#include "core/methods/in_route/payback/pick_forecast.h"

#include <cmath>
#include <numeric>

namespace reslot {
namespace {

/// A pick of that age counts 1/e.
constexpr std::array memoriesInTours{100.0, 400.0, 1600.0, 6400.0};
constexpr int toursBeforeFirstTrial = 24;
/// About as far ahead as a move has to pay.
constexpr int longestTrial = 700;
/// The rest stays with the blend of before, which steadies it.
constexpr double trustInATrial = 0.7;

template <class Shares, class Rates>
double blended(const Shares& shares, const Rates& rates) {
    return std::inner_product(shares.begin(), shares.end(), rates.begin(), 0.0);
}

} // namespace

PickForecast::PickForecast(std::size_t skuCount)
    : counts_(skuCount), signsThen_(skuCount), picksSince_(skuCount), trialEnds_(toursBeforeFirstTrial) {
    weights_.fill(1);
    // Until there is a trial: a long memory, in which one pick is no sign of demand.
    blend_[memoryCount + 2] = 1;
}

void PickForecast::observe(OrderLines picked) {
    for (std::size_t memory = 0; memory < memoryCount; ++memory) {
        weights_[memory] *= std::exp(1 / memoriesInTours[memory]);
        weighedTours_[memory] += weights_[memory];
    }
    for (const OrderLine& line : picked) {
        std::ranges::transform(counts_[line.sku], weights_, counts_[line.sku].begin(), std::plus());
        ++picksSince_[line.sku];
    }
    picks_ += static_cast<double>(picked.size());
    if (++tours_ < trialEnds_) {
        return;
    }
    if (trialBegan_ > 0) {
        std::ranges::transform(blend_, likeliestBlend(), blend_.begin(), [](double before, double now) {
            return std::lerp(before, now, trustInATrial);
        });
    }
    startTrial();
}

PickForecast::Signs PickForecast::signsOf(SkuId sku) const {
    Signs signs{};
    for (std::size_t memory = 0; memory < memoryCount; ++memory) {
        const double count = counts_[sku][memory];
        signs[memory] = static_cast<float>(count / weighedTours_[memory]);
        signs[memoryCount + memory] =
            static_cast<float>(std::max(count - weights_[memory], 0.0) / weighedTours_[memory]);
    }
    signs.back() = static_cast<float>(picks_ / tours_ / static_cast<double>(counts_.size()));
    return signs;
}

double PickForecast::picksPerTour(SkuId sku) const {
    return tours_ == 0 ? 0 : blended(blend_, signsOf(sku));
}

double PickForecast::lookback() const {
    double age = 0;
    double shares = 0;
    for (std::size_t sign = 0; sign < 2 * memoryCount; ++sign) {
        const double memory = memoriesInTours[sign % memoryCount];
        // The mean of an exponential that is cut off at the first tour.
        age += blend_[sign] * (memory - tours_ / std::expm1(tours_ / memory));
        shares += blend_[sign];
    }
    return tours_ > 0 && shares > 0 ? age / shares : 0;
}

/// For the picks since the trial began, as Poisson counts, by expectation and maximisation.
PickForecast::Blend PickForecast::likeliestBlend() const {
    constexpr int rounds = 60;
    // A share that had once reached nothing could never return.
    constexpr double freshStart = 0.02;
    constexpr double leastRate = 1e-12;

    const double tours = tours_ - trialBegan_;
    Blend totals{};
    std::vector<SkuId> picked;
    for (const SkuId sku : signsThen_.ids()) {
        std::ranges::transform(totals, signsThen_[sku], totals.begin(), std::plus());
        if (picksSince_[sku] > 0) {
            picked.push_back(sku);
        }
    }
    Blend blend = blend_;
    std::ranges::for_each(blend, [](double& share) { share += freshStart; });
    for (int round = 0; round < rounds; ++round) {
        Blend credits{};
        for (const SkuId sku : picked) {
            const Signs& signs = signsThen_[sku];
            const double surprise = picksSince_[sku] / tours / std::max(blended(blend, signs), leastRate);
            for (std::size_t sign = 0; sign < signs.size(); ++sign) {
                credits[sign] += signs[sign] * surprise;
            }
        }
        for (std::size_t sign = 0; sign < blend.size(); ++sign) {
            blend[sign] *= totals[sign] > 0 ? credits[sign] / totals[sign] : 0;
        }
    }
    return blend;
}

void PickForecast::startTrial() {
    for (const SkuId sku : counts_.ids()) {
        signsThen_[sku] = signsOf(sku);
        std::ranges::transform(counts_[sku], weights_, counts_[sku].begin(), std::divides());
    }
    std::ranges::transform(weighedTours_, weights_, weighedTours_.begin(), std::divides());
    weights_.fill(1);
    picksSince_.fill(0);
    trialBegan_ = tours_;
    trialEnds_ = tours_ + std::min(tours_ / 2, longestTrial);
}

} // namespace reslot
