#include "core/simulation/calibration/pace_fit.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace reslot {
namespace {

constexpr int roundsOfFitting = 12;

double medianOf(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

/// Real times are skewed, and their slow tail is work like any other. So the bound is wide.
double upperBoundOf(const std::vector<double>& values) {
    constexpr double deviations = 8;
    constexpr double leastSpread = 0.05;
    const double median = medianOf(values);
    std::vector<double> distances;
    std::ranges::transform(values, std::back_inserter(distances),
                           [&](double value) { return std::abs(value - median); });
    return median + deviations * std::max(medianOf(distances), leastSpread * std::abs(median));
}

/// A leg of no length must not weigh without limit where picks take no time.
double expectedSeconds(const PaceFit& fit, const TimedLeg& leg) {
    return std::max(fit.timeFor(leg).value(), 1.0);
}

std::optional<PaceFit> refit(const PaceFit& fit, std::span<const TimedLeg> legs) {
    std::vector<double> ratios;
    std::ranges::transform(legs, std::back_inserter(ratios),
                           [&](const TimedLeg& leg) { return leg.time.value() / expectedSeconds(fit, leg); });
    const double bound = upperBoundOf(ratios);
    // The normal equations, in metres, picks and time.
    double mm = 0;
    double mp = 0;
    double pp = 0;
    double mt = 0;
    double pt = 0;
    for (std::size_t at = 0; at < legs.size(); ++at) {
        const double weight = ratios[at] <= bound ? std::pow(expectedSeconds(fit, legs[at]), -2) : 0;
        const double metres = legs[at].length.value();
        mm += weight * metres * metres;
        mp += weight * metres * legs[at].picks;
        pp += weight * legs[at].picks * legs[at].picks;
        mt += weight * metres * legs[at].time.value();
        pt += weight * legs[at].picks * legs[at].time.value();
    }
    const double determinant = mm * pp - mp * mp;
    if (determinant <= 1e-9 * mm * pp) {
        return std::nullopt;
    }
    const double perPick = std::max((pt * mm - mt * mp) / determinant, 0.0);
    const double perMetre = (mt - perPick * mp) / mm;
    return perMetre > 0 ? std::optional(PaceFit{1 / perMetre, perPick, bound}) : std::nullopt;
}

/// What the legs take beyond the pace.
std::vector<double> sortedRestsOf(std::span<const TimedLeg> legs, const PaceFit& fit) {
    std::vector<double> rests;
    std::ranges::transform(legs, std::back_inserter(rests),
                           [&](const TimedLeg& leg) { return (leg.time - fit.timeFor(leg)).value(); });
    std::ranges::sort(rests);
    return rests;
}

/// But for a few, which may be slips of the clock.
double quickestAmong(const std::vector<double>& sortedRests) {
    return std::max(sortedRests[sortedRests.size() / 50], 0.0);
}

} // namespace

std::optional<PaceFit> fitPace(std::span<const TimedLeg> legs) {
    std::optional<PaceFit> fit = legs.empty() ? std::nullopt : std::optional(PaceFit{1, 15});
    for (int round = 0; fit && round < roundsOfFitting; ++round) {
        fit = refit(*fit, legs);
    }
    return fit;
}

double misfitOf(const PaceFit& fit, std::span<const TimedLeg> legs) {
    Seconds errors = 0;
    Seconds times = 0;
    for (const TimedLeg& leg : legs) {
        errors += std::min(magnitude(leg.time - fit.timeFor(leg)), 2 * fit.timeFor(leg));
        times += fit.timeFor(leg);
    }
    return errors / times;
}

bool doPickersMostlyWait(const PaceFit& fit, std::span<const TimedLeg> legs) {
    constexpr double leastWait = 300;
    const std::vector<double> rests = sortedRestsOf(legs, fit);
    return rests[rests.size() / 2] > 3 * quickestAmong(rests) + leastWait;
}

Seconds timeBetweenTours(const PaceFit& fit, std::span<const TimedLeg> legs) {
    constexpr double spreadOfQuickOnes = 60;
    std::vector<double> rests = sortedRestsOf(legs, fit);
    if (doPickersMostlyWait(fit, legs)) {
        rests.erase(std::ranges::upper_bound(rests, quickestAmong(rests) + spreadOfQuickOnes), rests.end());
    }
    const double bound = upperBoundOf(rests);
    double sum = 0;
    double count = 0;
    for (const double rest : rests) {
        sum += rest <= bound ? rest : 0;
        count += rest <= bound ? 1 : 0;
    }
    return std::max(sum / count, 0.0);
}

} // namespace reslot
