#pragma once

#include "core/base/settings/settings.h"
#include "core/model/demand/orders.h"

#include <span>
#include <vector>

namespace reslot {

/// The times of day at which carriers leave, in ascending order. Throws InputError for one that is no time of
/// day.
std::vector<Seconds> cutOffsIn(const Settings& settings);

/// By when each order has to be done: as it says itself, or else at the first cut-off that leaves the lead
/// time, on that day or a later one. One that names only a day is due at that day's last cut-off, or at its
/// end.
///
/// All are seconds from the first midnight, and infinite for an order that is never late. Empty if none can
/// be.
std::vector<Seconds> dueTimesOf(const Orders& orders, std::span<const Seconds> arrivals,
                                const Settings& settings);

} // namespace reslot
