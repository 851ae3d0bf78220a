#pragma once

#include "core/base/settings/settings.h"

#include <span>
#include <vector>

namespace reslot {

/// For each arrival, the first cut-off that leaves the lead time, on that day or a later one. All are seconds
/// from the first midnight. Empty if there are no cut-offs. Throws InputError for one that is no time of day.
std::vector<Seconds> dueTimesOf(std::span<const Seconds> arrivals, const Settings& settings);

} // namespace reslot
