#pragma once

#include "core/scenario/setup.h"
#include "core/simulation/seasons/season_run.h"

#include <stop_token>

namespace reslot {

/// The orders after the warm-up on ordinary slots, day by day. Stock is not counted.
class SlotYear {
public:
    /// Without dates, the orders a day come from the settings, or else the orders are spread over a year.
    explicit SlotYear(Scenario scenario, const std::stop_token& stop = {});

    const Setup& setup() const { return *setup_; }
    int dayCount() const { return dayOf(setup_->orders->size() - 1) + 1; }
    /// The first day's midnight, if the orders have dates.
    std::optional<Timestamp> firstDate() const { return firstDate_; }
    /// Days before the first are those of the warm-up.
    OrderRange ordersOf(int firstDay, int endDay) const;

    SeasonRun never(const std::stop_token& stop = {}) const;
    /// Before the first day and after each period, a crew makes the best moves for as long as they pay.
    SeasonRun periodic(int period, const std::stop_token& stop = {}) const;
    /// With the scenario's policy.
    SeasonRun inRoute(const std::stop_token& stop = {}) const;

private:
    int dayOf(std::size_t order) const;
    SeasonRun walkDays(SeasonRun run, const std::stop_token& stop) const;
    std::vector<SheetStep> reshuffleBefore(int day, Plan& plan, const std::stop_token& stop) const;

    std::shared_ptr<const Setup> setup_;
    std::optional<Timestamp> firstDate_;
    double ordersPerDay_ = 1;
};

} // namespace reslot
