#pragma once

#include <string>
#include <string_view>

namespace reslot {

/// A figure that is not known exactly.
struct Range {
    double low = 0;
    double likely = 0;
    double high = 0;

    /// The factor must not be negative.
    Range times(double factor) const { return {low * factor, likely * factor, high * factor}; }
    /// The factor is above 0, and uncertain for a reason of its own. The two are seldom at their worst
    /// together,
    /// so the result is narrower than the product of their ends.
    Range timesUncertain(const Range& factor) const;
    /// For two figures that rise and fall together.
    Range operator+(const Range& more) const {
        return {low + more.low, likely + more.likely, high + more.high};
    }
    Range less(double amount) const { return {low - amount, likely - amount, high - amount}; }
    bool operator==(const Range&) const = default;
};

/// As a factor: 1, or up to so many times as much or as little.
inline Range withinAFactorOf(double factor) {
    return {1 / factor, 1, factor};
}

/// To two digits: 436.04 as "440".
std::string roughly(double number);
/// "120 to 260". The ends are rounded outwards, to no more digits than the width deserves.
std::string roughly(const Range& range);
/// With the likeliest figure first: "180 h (120 to 260)".
std::string likeliestAndRange(const Range& range, std::string_view unit);

} // namespace reslot
