#pragma once

#include "core/simulation/plans/crew_rounds.h"
#include "core/simulation/plans/order_days.h"
#include "core/simulation/seasons/season_run.h"

#include <stop_token>

namespace reslot {

/// The orders after the warm-up on ordinary slots, day by day. Stock is not counted.
class SlotYear {
public:
    explicit SlotYear(const Scenario& scenario, const std::stop_token& stop = {});

    const Setup& setup() const { return *setup_; }
    /// Days before the first are those of the warm-up.
    const OrderDays& days() const { return days_; }

    SeasonRun never(const std::stop_token& stop = {}) const;
    /// Before the first day and after each period, a crew carries out the sheet that Reslot would then
    /// suggest, if it pays.
    SeasonRun periodic(int period, const std::stop_token& stop = {}) const;
    /// With the scenario's policy.
    SeasonRun inRoute(const std::stop_token& stop = {}) const;

private:
    Periods eachDay() const;
    std::optional<CrewRound> reshuffleBefore(int day, const Stock& stock, Seconds seconds,
                                             const std::stop_token& stop) const;

    std::shared_ptr<const Setup> setup_;
    OrderDays days_;
};

} // namespace reslot
