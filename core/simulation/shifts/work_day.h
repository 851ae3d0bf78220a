#pragma once

#include "core/scenario/setup.h"
#include "core/simulation/shifts/shift_settings.h"

namespace reslot {

/// The orders of one day, in order of arrival.
struct WorkDay {
    /// With the scenario's ids for their SKUs.
    Orders orders;
    /// Seconds from midnight, one for each order.
    std::vector<Seconds> arrivals;
    /// Its midnight, if it is a day of the user's.
    std::optional<Timestamp> date = std::nullopt;
    /// Whether the arrivals are drawn from the hourly profile, and not the orders' own times.
    bool arrivesByProfile = false;
    /// How many of the scenario's orders came before it, for a policy to learn from.
    std::size_t ordersBefore = 0;
};

inline constexpr std::array bothDays{DayKind::Typical, DayKind::Peak};

/// A day made of the orders from `first` on: one of their own days, or else as many of them as the settings
/// say, over again if need be. Throws InputError for a profile with no orders.
WorkDay workDayOf(const Setup& setup, std::size_t first, DayKind kind);

} // namespace reslot
