#include "ui/views/warehouse/building/snapping.h"

namespace reslot::ui {
namespace {

struct Magnets {
    std::vector<Point> corners;
    std::vector<Segment> lines;
};

Magnets magnetsOf(const Draft& draft, bool isDragging) {
    Magnets magnets;
    const std::vector<Part>& parts = draft.building().parts;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const Part& one = parts[index];
        if (one.storey != draft.storey() || (isDragging && draft.selected().contains(index))) {
            continue;
        }
        std::ranges::copy(one.is<part::Rack>() ? one.footprint().outline() : one.points,
                          std::back_inserter(magnets.corners));
        for (std::size_t next = 1; one.is<part::Wall>() && next < one.points.size(); ++next) {
            magnets.lines.push_back({one.points[next - 1], one.points[next]});
        }
    }
    for (const Way& way : isDragging ? std::span<const Way>() : std::span(draft.survey().ways)) {
        if (way.storey == draft.storey()) {
            magnets.corners.insert(magnets.corners.end(), {way.line.from, way.line.to});
            magnets.lines.push_back(way.line);
        }
    }
    return magnets;
}

} // namespace

Point snap(Point exact, Metres reach, Metres gridStep, std::optional<Point> anchor, const Draft& draft,
           bool isDragging) {
    const Magnets magnets = magnetsOf(draft, isDragging);
    const auto corner =
        std::ranges::min_element(magnets.corners, {}, [&](Point one) { return straight(one, exact); });
    if (corner != magnets.corners.end() && straight(*corner, exact) <= reach) {
        return *corner;
    }
    const auto snapped = [&](Metres Point::*axis) {
        return anchor && magnitude((*anchor).*axis - exact.*axis) <= reach
                   ? (*anchor).*axis
                   : std::round(exact.*axis / gridStep) * gridStep;
    };
    const Point point{snapped(&Point::x), snapped(&Point::y)};
    const auto line = std::ranges::min_element(magnets.lines, {},
                                               [&](const Segment& one) { return one.distanceTo(exact); });
    return line != magnets.lines.end() && line->distanceTo(exact) <= reach ? line->nearestTo(point) : point;
}

} // namespace reslot::ui
