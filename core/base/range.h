#pragma once

#include <string>

namespace reslot {

/// A figure that is not known exactly.
struct Range {
    double low = 0;
    double likely = 0;
    double high = 0;

    /// The factor must not be negative.
    Range times(double factor) const { return {low * factor, likely * factor, high * factor}; }
    Range less(double amount) const { return {low - amount, likely - amount, high - amount}; }
    bool operator==(const Range&) const = default;
};

/// To two digits: 436.04 as "440".
std::string roughly(double number);
/// "120 to 260". The ends are rounded outwards, to no more digits than the width deserves.
std::string roughly(const Range& range);

} // namespace reslot
