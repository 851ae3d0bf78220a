#pragma once

#include "ui/views/staffing/day_page.h"

namespace reslot::ui {

/// How many pickers stand waiting for room in an aisle.
int heldUpAt(Seconds time, const Shift& shift);

/// The moment at which the two floors differ most plainly: a truck that leaves without its orders, the worst
/// jam, the work that is left at closing time, or else the widest gap in open orders. It is a clear example,
/// and not a typical one.
Seconds tellingMomentOf(const ShownShifts& day);

} // namespace reslot::ui
