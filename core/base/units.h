#pragma once

#include <cmath>
#include <cstdint>

namespace reslot {

using Metres = double;
using Seconds = double;
/// Pieces of one SKU.
using Units = std::int32_t;

inline constexpr Seconds secondsPerHour = 3600;
/// Lengths closer than this are the same length, told apart only by rounding.
inline constexpr Metres lengthTolerance = 1e-7;

/// A position on the floor: x runs across the aisles, y along them from the front.
struct Point {
    Metres x = 0;
    Metres y = 0;
    bool operator==(const Point&) const = default;
};

inline Metres rectilinear(Point a, Point b) {
    return std::abs(a.x - b.x) + std::abs(a.y - b.y);
}

} // namespace reslot
