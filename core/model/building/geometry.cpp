#include "core/model/building/geometry.h"

#include <numbers>

namespace reslot {

Point turnedAbout(Point centre, double degrees, Point point) {
    // So that a quarter turn leaves whole numbers whole.
    const auto tidy = [](double factor) { return std::abs(factor) < 1e-12 ? 0 : factor; };
    const double angle = degrees * std::numbers::pi / 180;
    return centre + (point - centre) * tidy(std::cos(angle)) +
           turnedLeft(point - centre) * tidy(std::sin(angle));
}

std::optional<Point> crossingOf(const Segment& one, const Segment& other) {
    const Point alongOne = one.to - one.from;
    const Point alongOther = other.to - other.from;
    const double skew = cross(alongOne, alongOther);
    if (std::abs(skew) < 1e-9) {
        return std::nullopt;
    }
    const double onOne = cross(other.from - one.from, alongOther) / skew;
    const double onOther = cross(other.from - one.from, alongOne) / skew;
    return onOne >= 0 && onOne <= 1 && onOther >= 0 && onOther <= 1
               ? std::optional(one.from + alongOne * onOne)
               : std::nullopt;
}

bool isWithin(Point point, const Outline& outline) {
    bool isInside = false;
    for (std::size_t corner = 0; corner < outline.size(); ++corner) {
        const Point from = outline[corner];
        const Point to = outline[(corner + 1) % outline.size()];
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < interpolate(from.x, to.x, (point.y - from.y) / (to.y - from.y))) {
            isInside = !isInside;
        }
    }
    return isInside;
}

Bounds Bounds::of(std::span<const Point> points) {
    Bounds bounds;
    std::ranges::for_each(points, [&](Point point) { bounds.include(point); });
    return bounds;
}

void Bounds::include(Point point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
}

Outline Footprint::outline() const {
    const Point wide = along * (width.value() / 2);
    const Point deep = turnedLeft(along) * (depth.value() / 2);
    return {centre - wide - deep, centre + wide - deep, centre + wide + deep, centre - wide + deep};
}

} // namespace reslot
