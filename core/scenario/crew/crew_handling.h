#pragma once

#include "core/methods/slotting/moves/move_sheet.h"
#include "core/scenario/crew/crew_step.h"
#include "core/scenario/setup.h"

namespace reslot {

/// How long a crew's steps take, without their walking. With sizes a step costs what it carries.
class CrewHandling {
public:
    /// The setup must outlive it.
    explicit CrewHandling(const Setup& setup);

    Seconds timeOf(const CrewStep& step) const;
    /// By weight or volume. A load of unknown size is taken for a quarter.
    double shareOfTrolley(const CrewStep& step) const;
    /// For a pallet or a reserve slot above the ground, and for more than a trolley takes.
    bool needsForklift(const CrewStep& step) const;

private:
    const Setup& setup_;
    /// For every step, where loads are not timed.
    std::optional<Seconds> flat_;
};

} // namespace reslot
