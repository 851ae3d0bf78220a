#pragma once

#include "core/evaluation/saving_tracker.h"
#include "core/simulation/plans/move_plan.h"

#include <span>
#include <stop_token>
#include <vector>

namespace reslot {

/// Measures moves on two sets of orders: those that choose where to stop, and those that report the saving.
class StopValuer {
public:
    /// Where no order is set aside to choose, the earlier ones do.
    StopValuer(const MovePlan& plan, const Orders& orders, const std::stop_token& stop);

    /// For no stage, and then after each. Where measuring is slow, it is only after a few of the stages, and
    /// the last.
    std::vector<StopValue> valuesOf(std::span<const SheetStage> stages);

private:
    Stock today_;
    SavingTracker reporting_;
    SavingTracker choosing_;
    Seconds limit_;
};

/// Adds the crew's steps for these stages to the plan, with a stop after each stage. A stop takes its worth
/// from the values.
void addSheet(MovePlan& plan, std::vector<SheetStage> stages, const std::vector<StopValue>& values);

} // namespace reslot
