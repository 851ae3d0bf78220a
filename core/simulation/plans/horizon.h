#pragma once

#include "core/base/range.h"
#include "core/scenario/setup.h"

#include <optional>
#include <span>
#include <string>

namespace reslot {

/// The time after the last order that savings are given for, and how uncertain it is.
///
/// Every range of hours ends in hoursFrom(), so all of them mean the same.
struct Horizon {
    /// None if the orders have no dates. It is then as many orders again as there are.
    std::optional<int> days;
    /// The likeliest number.
    double orders = 0;
    /// How many may come, as multiples of that.
    Range volume = {1, 1, 1};

    /// What changes in the mix of SKUs may do to a saving by moves, beyond what any trial has shown.
    Range drift = {1, 1, 1};

    static Horizon of(const Setup& setup);
    /// For so many days in place of those in the settings.
    static Horizon of(const Setup& setup, int days);

    std::optional<double> ordersPerDay() const { return days ? std::optional(orders / *days) : std::nullopt; }
    /// From the hours that the likeliest number of orders would bring.
    Range hoursFrom(const Range& atTheLikeliestVolume) const {
        return atTheLikeliestVolume.timesUncertain(volume);
    }
    /// "the next 91 days".
    std::string inWords() const;
    /// A sentence on the orders that are expected.
    std::string volumeInWords() const;
    bool operator==(const Horizon&) const = default;
};

/// The orders of the next so many days, from those of each day so far. There must be some.
///
/// The likeliest number continues the latest days. The range comes from how far that same rule was off on
/// earlier dates. Where there is more than a year of orders, last year's season has a say.
Range ordersAhead(std::span<const double> ordersByDay, int days);

} // namespace reslot
