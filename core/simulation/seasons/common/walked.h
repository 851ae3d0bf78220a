#pragma once

#include "core/base/units.h"

namespace reslot {

/// The walking of some days, by what it was for.
struct Walked {
    Metres picking = 0;
    Metres putAway = 0;
    Metres reshuffling = 0;
    /// Sections or SKUs that were carried elsewhere.
    std::int64_t moves = 0;

    Metres total() const { return picking + putAway + reshuffling; }
    bool operator==(const Walked&) const = default;
};

} // namespace reslot
