#pragma once

#include "core/base/quantity.h"

#include <cstdint>

namespace reslot {

using Metres = Quantity<struct LengthUnit>;
using Seconds = Quantity<struct TimeUnit>;
using MetresPerSecond = Quantity<struct SpeedUnit>;

/// Pieces of one SKU.
using Units = std::int32_t;

constexpr Seconds operator/(Metres length, MetresPerSecond speed) {
    return length.value() / speed.value();
}
constexpr Metres operator*(Seconds time, MetresPerSecond speed) {
    return time.value() * speed.value();
}
constexpr Metres operator*(MetresPerSecond speed, Seconds time) {
    return time * speed;
}

inline constexpr Seconds oneMinute = 60;
inline constexpr Seconds oneHour = 3600;
inline constexpr Seconds oneDay = 24 * oneHour;
inline constexpr Metres oneKilometre = 1000;
/// Lengths closer than this are the same length, told apart only by rounding.
inline constexpr Metres lengthTolerance = 1e-7;

/// A position on the floor: x runs across the aisles, y along them from the front.
struct Point {
    Metres x = 0;
    Metres y = 0;
    bool operator==(const Point&) const = default;
};

inline Metres rectilinear(Point a, Point b) {
    return magnitude(a.x - b.x) + magnitude(a.y - b.y);
}

} // namespace reslot
