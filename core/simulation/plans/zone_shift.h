#pragma once

#include "core/scenario/setup.h"

#include <optional>
#include <string>
#include <vector>

namespace reslot {

/// How a plan shifts picks between the zones.
struct ZoneShift {
    struct Zone {
        PickZoneId id = 0;
        /// Of all the orders.
        Pair<double> picks = {};
    };

    /// Those with picks before or after. Empty if the floor has no zones.
    std::vector<Zone> zones;

    static ZoneShift between(const Stock& today, const Stock& planned, const Setup& setup);

    /// In a sentence. None if no zone's picks change by much.
    std::optional<std::string> inWords(const Setup& setup) const;
};

} // namespace reslot
