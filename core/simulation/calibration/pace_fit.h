#pragma once

#include "core/base/units.h"

#include <optional>
#include <span>

namespace reslot {

/// The time from one pick of a log to a later one.
struct TimedLeg {
    Seconds time = 0;
    Metres length = 0;
    double picks = 1;
    double units = 0;
};

/// A leg takes its walk, a time for each pick and for each unit, and between two tours a time of its own.
struct PaceFit {
    MetresPerSecond speed = 1;
    Seconds perPick = 0;
    /// A leg that takes more than so many times the fitted time holds a break.
    double breakFrom = 0;
    /// 0 unless the log shows clearly that larger quantities take longer.
    Seconds perUnit = 0;

    Seconds timeFor(const TimedLeg& leg) const {
        return leg.length / speed + leg.picks * perPick + leg.units * perUnit;
    }
};

/// By least squares on relative errors, without the legs that hold a break. None if the legs' times do not
/// grow with their lengths.
std::optional<PaceFit> fitPace(std::span<const TimedLeg> legs);
/// The mean error of a leg as a share of the mean time, with each error capped so that breaks hardly count.
double misfitOf(const PaceFit& fit, std::span<const TimedLeg> legs);
/// Whether the usual leg between two tours is far longer than the quickest. There must be some.
bool doPickersMostlyWait(const PaceFit& fit, std::span<const TimedLeg> legs);

/// Those legs, or where pickers mostly wait, only the quickest of them.
std::vector<TimedLeg> withoutWaitsForOrders(const PaceFit& fit, std::span<const TimedLeg> legs);

/// What legs from a tour's last pick to the next tour's first take beyond that pace. Waiting for orders is
/// not work, so where pickers mostly wait, only the quickest count. There must be some.
Seconds timeBetweenTours(const PaceFit& fit, std::span<const TimedLeg> legs);

} // namespace reslot
