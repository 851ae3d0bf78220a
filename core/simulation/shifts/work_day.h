#pragma once

#include "core/methods/batching/waves.h"
#include "core/scenario/setup.h"
#include "core/simulation/shifts/shift_settings.h"

namespace reslot {

/// The orders of one day, in order of arrival.
struct WorkDay {
    /// With the scenario's ids for their SKUs.
    Orders orders;
    /// Seconds from midnight, one for each order.
    std::vector<Seconds> arrivals;
    /// By when each has to be done. Empty if there are no cut-offs.
    std::vector<Seconds> dueTimes = {};
    /// Its midnight, if it is a day of the user's.
    std::optional<Timestamp> date = std::nullopt;
    /// Whether the arrivals are drawn from the hourly profile, and not the orders' own times.
    bool arrivesByProfile = false;
    /// How many of the scenario's orders came before it, for a policy to learn from.
    std::size_t ordersBefore = 0;

    /// Infinite for an order that is never late.
    Seconds dueTimeOf(std::size_t order) const {
        return dueTimes.empty() ? std::numeric_limits<Seconds>::infinity() : dueTimes[order];
    }
    /// The earliest of theirs.
    Seconds dueTimeOf(std::span<const std::size_t> some) const {
        return dueTimeOf(std::ranges::min(some, {}, [this](std::size_t order) { return dueTimeOf(order); }));
    }
};

inline constexpr std::array bothDays{DayKind::Typical, DayKind::Peak};

/// The scenario's own day of that kind, from all its orders after the warm-up. Empty if they have no dates.
OrderRange ownDayOf(const Setup& setup, DayKind kind);
/// That day, grown or thinned to as many orders as the settings say. Without dates, so many of the orders
/// from `first` on, over again if need be. Throws InputError for a profile with no orders.
WorkDay workDayOf(const Setup& setup, std::size_t first, DayKind kind);

} // namespace reslot
