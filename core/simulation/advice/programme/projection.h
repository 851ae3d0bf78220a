#pragma once

#include "core/simulation/advice/programme/backtest.h"

namespace reslot {

/// What something saves on exactly the horizon's likeliest number of orders.
struct Worth {
    /// Before the work of moving.
    Range hours;
    double movingHours = 0;

    double netHours() const { return hours.likely - movingHours; }
    Worth operator+(const Worth& more) const { return {hours + more.hours, movingHours + more.movingHours}; }
};

/// When top-ups fall due, in days after the last order.
std::vector<int> topUpDaysIn(const Horizon& horizon, const TopUps& topUps);

/// So many periods of a backtest show how things stood at its start, and as many how they stand at its end.
inline std::size_t periodsAtEitherEnd(std::size_t all) {
    return (all + 3) / 4;
}

/// Carries the backtest of a schedule that goes on over the horizon.
///
/// There are two fair ways to do that, and the range takes in both. Either the saving stays as it was at the
/// end of the backtest, or it builds up once more as it did there, from slots that have aged meanwhile.
struct Projection {
    Periods periods;
    /// Today's slots in those periods.
    Measurement unmoved;
    /// How much more a sheet saves at the end of the backtest than at its start, as a share of the time that
    /// slots can change.
    Estimate ageing;

    /// The work of the first moves is not in it.
    Worth of(const Backtest& played, const TopUps& topUps, const Horizon& horizon) const;
};

} // namespace reslot
