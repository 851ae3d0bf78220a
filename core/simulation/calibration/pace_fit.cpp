#include "core/simulation/calibration/pace_fit.h"

#include <algorithm>
#include <array>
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

/// The normal equations: weighted sums of the products of each two of a leg's metres, picks, units and
/// seconds.
struct LegSums {
    enum Term : std::uint8_t { Walk, Picks, Units, Time };
    struct Solution {
        double perMetre = 0;
        double perPick = 0;
    };

    void add(const TimedLeg& leg, double weight) {
        const std::array terms{leg.length.value(), leg.picks, leg.units, leg.time.value()};
        for (std::size_t one = 0; one < terms.size(); ++one) {
            for (std::size_t other = 0; other < terms.size(); ++other) {
                sums.at(one).at(other) += weight * terms.at(one) * terms.at(other);
            }
        }
        ++count;
    }
    /// With the time that is left once the units have taken theirs.
    double withRest(Term term, double perUnit) const {
        return sums.at(term)[Time] - perUnit * sums.at(term)[Units];
    }
    double perMetreWith(double perPick, double perUnit) const {
        return (withRest(Walk, perUnit) - perPick * sums[Walk][Picks]) / sums[Walk][Walk];
    }
    /// None if the legs do not tell walking and picking apart.
    std::optional<Solution> solvedWith(double perUnit) const {
        const double determinant =
            sums[Walk][Walk] * sums[Picks][Picks] - sums[Walk][Picks] * sums[Walk][Picks];
        if (determinant <= 1e-9 * sums[Walk][Walk] * sums[Picks][Picks]) {
            return std::nullopt;
        }
        const double perPick =
            (withRest(Picks, perUnit) * sums[Walk][Walk] - withRest(Walk, perUnit) * sums[Walk][Picks]) /
            determinant;
        return Solution{perMetreWith(perPick, perUnit), perPick};
    }
    /// The least sum of squares.
    double errorsWith(double perUnit) const {
        const Solution best = solvedWith(perUnit).value_or(Solution());
        return withRest(Time, perUnit) - perUnit * withRest(Units, perUnit) -
               best.perMetre * withRest(Walk, perUnit) - best.perPick * withRest(Picks, perUnit);
    }

    std::array<std::array<double, 4>, 4> sums{};
    double count = 0;
};

std::optional<PaceFit> refit(const PaceFit& fit, std::span<const TimedLeg> legs) {
    std::vector<double> ratios;
    std::ranges::transform(legs, std::back_inserter(ratios),
                           [&](const TimedLeg& leg) { return leg.time.value() / expectedSeconds(fit, leg); });
    const double bound = upperBoundOf(ratios);
    LegSums sums;
    for (std::size_t at = 0; at < legs.size(); ++at) {
        if (ratios[at] <= bound) {
            sums.add(legs[at], std::pow(expectedSeconds(fit, legs[at]), -2));
        }
    }
    const std::optional<LegSums::Solution> plain = sums.solvedWith(0);
    if (!plain) {
        return std::nullopt;
    }
    // The squared errors are a parabola in the time for a unit, so three points give its lowest.
    const double below = sums.errorsWith(-1);
    const double above = sums.errorsWith(1);
    const double curve = below + above - 2 * sums.errorsWith(0);
    const double best = curve > 1e-6 * sums.count ? (below - above) / (2 * curve) : 0;
    constexpr double beyondChance = 15;
    const bool countsUnits = best > 0 && sums.errorsWith(0) - sums.errorsWith(best) >
                                             beyondChance * sums.errorsWith(best) / sums.count;
    const double perUnit = countsUnits ? best : 0;
    const double perPick = std::max(sums.solvedWith(perUnit).value_or(*plain).perPick, 0.0);
    const double perMetre = sums.perMetreWith(perPick, perUnit);
    return perMetre > 0 ? std::optional(PaceFit{1 / perMetre, perPick, bound, perUnit}) : std::nullopt;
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

std::vector<TimedLeg> withoutWaitsForOrders(const PaceFit& fit, std::span<const TimedLeg> legs) {
    constexpr double spreadOfQuickOnes = 60;
    std::vector<TimedLeg> kept(legs.begin(), legs.end());
    if (!legs.empty() && doPickersMostlyWait(fit, legs)) {
        const std::vector<double> rests = sortedRestsOf(legs, fit);
        const Seconds longest = std::max(quickestAmong(rests) + spreadOfQuickOnes, rests.front());
        std::erase_if(kept, [&](const TimedLeg& leg) { return leg.time - fit.timeFor(leg) > longest; });
    }
    return kept;
}

Seconds timeBetweenTours(const PaceFit& fit, std::span<const TimedLeg> legs) {
    const std::vector<double> rests = sortedRestsOf(withoutWaitsForOrders(fit, legs), fit);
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
