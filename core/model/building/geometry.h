#pragma once

#include "core/base/units.h"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace reslot {

/// Points that are nearer to each other than this are the same place of a building.
inline constexpr Metres touching = 0.01;

inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
inline Point operator*(Point a, double factor) {
    return {a.x * factor, a.y * factor};
}
inline double dot(Point a, Point b) {
    return a.x.value() * b.x.value() + a.y.value() * b.y.value();
}
/// Positive if `b` points to the left of `a`.
inline double cross(Point a, Point b) {
    return a.x.value() * b.y.value() - a.y.value() * b.x.value();
}
inline Point turnedLeft(Point direction) {
    return {-direction.y, direction.x};
}
/// As the crow flies.
inline Metres straight(Point a, Point b) {
    return std::sqrt(dot(a - b, a - b));
}
/// Anticlockwise.
Point turnedAbout(Point centre, double degrees, Point point);

struct Segment {
    Point from;
    Point to;

    Metres length() const { return straight(from, to); }
    /// One metre long.
    Point direction() const { return from == to ? Point{1, 0} : (to - from) * (1 / length().value()); }
    Point middle() const { return (from + to) * 0.5; }
    Point at(Metres offset) const { return from + direction() * offset.value(); }
    /// From `from` to where the point is abreast, which may be beyond either end.
    Metres offsetOf(Point point) const { return dot(point - from, direction()); }
    Point nearestTo(Point point) const {
        const Point along = to - from;
        return from == to ? from
                          : from + along * std::clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0);
    }
    Metres distanceTo(Point point) const { return straight(point, nearestTo(point)); }
};

/// None if they are parallel, or do not meet.
std::optional<Point> crossingOf(const Segment& one, const Segment& other);

/// A polygon. Its last corner is joined to the first.
using Outline = std::vector<Point>;

bool isWithin(Point point, const Outline& outline);

/// The upright rectangle round some points.
struct Bounds {
    Point low{std::numeric_limits<Metres>::max(), std::numeric_limits<Metres>::max()};
    Point high{-std::numeric_limits<Metres>::max(), -std::numeric_limits<Metres>::max()};

    static Bounds of(std::span<const Point> points);
    static Bounds of(const Segment& line) {
        return {{std::min(line.from.x, line.to.x), std::min(line.from.y, line.to.y)},
                {std::max(line.from.x, line.to.x), std::max(line.from.y, line.to.y)}};
    }
    void include(Point point);
    bool isEmpty() const { return low.x > high.x; }
    Bounds grownBy(Metres margin) const {
        return {low - Point{margin, margin}, high + Point{margin, margin}};
    }
    bool meets(const Bounds& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
               other.low.y <= high.y;
    }
    Point centre() const { return (low + high) * 0.5; }
};

/// A rectangle at any angle.
struct Footprint {
    Point centre;
    /// One metre long, in the direction of its width.
    Point along{1, 0};
    Metres width = 0;
    Metres depth = 0;

    /// Anticlockwise.
    Outline outline() const;
    bool contains(Point point) const {
        return std::abs(dot(point - centre, along)) < width / 2 &&
               std::abs(cross(along, point - centre)) < depth / 2;
    }
};

struct StoreyPoint {
    Point point;
    /// From 0 for the ground.
    int storey = 0;

    bool operator==(const StoreyPoint&) const = default;
};

} // namespace reslot
