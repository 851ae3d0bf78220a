#pragma once

#include "core/evaluation/measure.h"

namespace reslot {

/// The work before a change less the work after it, on the same orders. It is negative where the change costs
/// more.
struct Saving {
    TimeByTask time = {};
    Metres walking = 0;
    /// How far chance alone could have moved those two.
    Seconds timeMargin = 0;
    Metres walkingMargin = 0;
    /// What the orders took before.
    TimeByTask timeBefore = {};
    Metres walkingBefore = 0;

    Estimate hours() const { return {time.total() / oneHour, timeMargin / oneHour}; }
    Estimate hoursPercent() const;
    Estimate walkingPercent() const;
    bool isBeyondChance() const { return time.total() > timeMargin; }
    /// What such a share of the same moves is taken to save.
    Saving share(double part) const;
};

/// The two have the same periods. With only one, the saving cannot be told from chance.
Saving savingBetween(const Measurement& before, const Measurement& after);

/// For totals that were kept without their periods.
inline Saving savingBetween(const Pair<Work>& totals, const Labour& labour) {
    return savingBetween({labour, {totals.baseline}}, {labour, {totals.policy}});
}

inline double percentOfTimeSaved(Seconds time, Seconds reference) {
    return reference > 0 ? 100 * (1 - time / reference) : 0;
}

inline double percentSaved(Metres walking, Metres reference) {
    return reference > 0 ? 100 * (1 - walking / reference) : 0;
}

} // namespace reslot
