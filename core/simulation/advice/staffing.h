#pragma once

#include "core/simulation/plans/move_plan.h"
#include "core/simulation/shifts/shift.h"

#include <functional>
#include <stop_token>

namespace reslot {

/// One day with one crew after another, before and after the plan.
struct CrewSweep {
    /// By ascending crew.
    std::vector<Pair<ShiftFigures>> crews;
    /// The smallest of them that meets the target; none if none does.
    Pair<std::optional<int>> needed;
};

/// For a caller that keeps the search for the best moves.
using SheetSource = std::function<std::shared_ptr<const MovePlan>(const Scenario&, const std::stop_token&)>;

/// The plan that the settings ask for, made without the days to be picked. For the move sheet that is as many
/// moves as it has. Null if they ask for none, the sheet is empty, or the scenario has a plan of its own.
std::shared_ptr<const SlotList> makeStaffingPlan(const Scenario& scenario, const std::stop_token& stop = {},
                                                 const SheetSource& sheetFor = {});

/// How many pickers a scenario's days need. Threads may share it.
class Staffing {
public:
    /// Today's slots stand against the plan, which may be null. Throws InputError if the scenario cannot run.
    Staffing(Scenario scenario, const std::shared_ptr<const SlotList>& plan,
             const std::stop_token& stop = {});

    const Setup& setup() const { return *setup_; }
    const WorkDay& day(DayKind kind) const { return days_.at(indexOf(kind)); }
    DayKind dayShown() const;
    /// 0 if it is to be found.
    int crewGiven() const { return crewOn(*setup_->floor, setup_->settings()); }
    /// The target is then that no order is late.
    bool hasCutOffs() const { return !days_.front().dueTimes.empty() || !days_.back().dueTimes.empty(); }
    /// "Today's slots", "Optimised, with moves".
    std::string nameOf(ComparedRun comparedRun) const;

    /// Twenty crews around what the work suggests, or as many as the time limit allows, and any between them
    /// that it takes to find the smallest.
    CrewSweep sweep(DayKind kind, const std::stop_token& stop = {}) const;
    CrewSweep sweep(DayKind kind, std::span<const int> crews, const std::stop_token& stop = {}) const;
    /// The user's, or else the one that the sweep of the day shown has found.
    int crewShown(const CrewSweep& sweep) const;
    /// Another target in place of the default, if no crew of the sweep meets that with today's slots.
    std::optional<Settings> targetWithinReach(const CrewSweep& sweep) const;
    Pair<Shift> shifts(DayKind kind, int pickers, ShiftDetail detail, const std::stop_token& stop = {}) const;

    /// In sentences: where the day comes from, why a target is missed, and whether a plan walks less but is
    /// slower.
    std::vector<std::string> remarksOn(DayKind kind, const CrewSweep& sweep,
                                       const Pair<ShiftFigures>& shown) const;

private:
    std::string whyNoCrewWillDo(DayKind kind, const CrewSweep& sweep) const;
    void add(CrewSweep& sweep, DayKind kind, std::span<const int> crews, const std::stop_token& stop) const;

    std::shared_ptr<const Setup> setup_;
    std::array<WorkDay, 2> days_;
};

} // namespace reslot
