#include "ui/views/staffing/telling_moment.h"

#include "core/simulation/shifts/roster.h"

#include <algorithm>
#include <cstdlib>

namespace reslot::ui {

int heldUpAt(Seconds time, const Shift& shift) {
    return static_cast<int>(std::ranges::count_if(shift.outings, [time](const std::vector<Outing>& outings) {
        const auto current = std::ranges::upper_bound(outings, time, {}, &Outing::end);
        const Wait* wait =
            current != outings.end() && current->start <= time ? current->progressAt(time).wait : nullptr;
        return wait != nullptr && wait->what == Wait::For::Room;
    }));
}

Seconds tellingMomentOf(const ShownShifts& day) {
    constexpr Seconds justAfter = 30;
    for (const Seconds due : day.parcels.baseline.dueTimes()) {
        if (day.parcels.baseline.missedBy(due) + day.parcels.policy.missedBy(due) > 0) {
            return due + justAfter;
        }
    }
    const Roster roster(day.setup().settings());
    const Pair<ShiftFigures> figures = day.figures();
    const bool hasJams = std::ranges::any_of(bothRuns, [&](ComparedRun side) {
        return figures[side].waitingTime > figures[side].waitingForRefills;
    });
    const auto gapAt = [&](Seconds time) {
        const auto countOn = [&](const Shift& shift) {
            return hasJams ? heldUpAt(time, shift) : static_cast<int>(shift.backlogAt(time, day.day()));
        };
        return std::abs(countOn(day.shifts.baseline) - countOn(day.shifts.policy));
    };
    if (!hasJams && figures.baseline.lastDone > roster.nextOnDuty(roster.end() + 1)) {
        return roster.end() + oneHour;
    }
    std::vector<Seconds> moments(static_cast<std::size_t>((roster.end() - roster.start()) / oneMinute));
    std::ranges::generate(moments, [time = roster.start()]() mutable { return time += oneMinute; });
    return std::ranges::max(moments, {}, gapAt);
}

} // namespace reslot::ui
