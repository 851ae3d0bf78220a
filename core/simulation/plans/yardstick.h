#pragma once

#include "core/base/estimate.h"
#include "core/methods/slotting/moves/stages.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {

/// What moves save on some orders.
struct Saving {
    std::size_t moves = 0;
    Metres walking = 0;
    /// Each with how far chance alone could have moved it.
    Estimate walkingPercent = {};
    Estimate hours = {};
    TimeSplit time = {};
};

/// Measures moves from today's slots on a stretch of orders, with the scenario's routing and batching.
class Yardstick {
public:
    /// The setup must outlive it.
    Yardstick(const Setup& setup, OrderRange orders, const std::stop_token& stop);

    OrderRange orders() const { return orders_; }
    /// Without sizes, only of walking.
    double hoursToday() const { return hoursToday_; }
    /// For no stage, and then after each. Batches that follow the slots are slow to form, so with those it is
    /// only after a few of the stages, and the last.
    std::vector<Saving> savingsOf(std::span<const Stage> stages) const;
    Saving savingOf(const Plan& plan) const;

private:
    class Tally;

    const Setup& setup_;
    OrderRange orders_;
    SlottingProblem problem_;
    /// Today's tours, in their sequence.
    std::vector<TourSet> blocks_;
    double hoursToday_ = 0;
};

} // namespace reslot
