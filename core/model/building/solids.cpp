#include "core/model/building/solids.h"

#include <polyclipping/clipper.hpp>

namespace reslot {
namespace {

/// Clipper works in whole numbers.
constexpr double stepsPerMetre = 1e6;

ClipperLib::Path toClipper(const Outline& outline) {
    ClipperLib::Path path;
    for (const Point point : outline) {
        path.emplace_back(std::llround(point.x.value() * stepsPerMetre),
                          std::llround(point.y.value() * stepsPerMetre));
    }
    if (!ClipperLib::Orientation(path)) {
        ClipperLib::ReversePath(path);
    }
    return path;
}

std::vector<Outline> fromClipper(const ClipperLib::Paths& paths) {
    std::vector<Outline> outlines;
    for (const ClipperLib::Path& path : paths) {
        Outline& outline = outlines.emplace_back();
        for (const ClipperLib::IntPoint& point : path) {
            outline.push_back(
                {static_cast<double>(point.X) / stepsPerMetre, static_cast<double>(point.Y) / stepsPerMetre});
        }
    }
    return outlines;
}

ClipperLib::Paths wallsWithOpenDoors(const Building& building, int storey) {
    // Deep enough for a thick wall, and for a door that was drawn a little beside it.
    constexpr Metres doorDepth = 1.2;
    ClipperLib::Clipper clipper;
    for (const Part& one : building.parts) {
        if (one.storey == storey && one.is<part::Door>()) {
            const Segment line = one.line();
            clipper.AddPath(
                toClipper(Footprint{line.middle(), line.direction(), line.length(), doorDepth}.outline()),
                ClipperLib::ptClip, true);
        }
        for (std::size_t next = 1; one.storey == storey && one.is<part::Wall>() && next < one.points.size();
             ++next) {
            const Segment line{one.points[next - 1], one.points[next]};
            const Metres thickness = one.as<part::Wall>()->thickness;
            clipper.AddPath(
                toClipper(Footprint{line.middle(), line.direction(), line.length() + thickness, thickness}
                              .outline()),
                ClipperLib::ptSubject, true);
        }
    }
    ClipperLib::Paths walls;
    clipper.Execute(ClipperLib::ctDifference, walls, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    return walls;
}

} // namespace

std::vector<Outline> wallsOf(const Building& building, int storey) {
    return fromClipper(wallsWithOpenDoors(building, storey));
}

std::vector<Outline> solidsOf(const Building& building, int storey, Solid which, Metres margin) {
    ClipperLib::Clipper clipper;
    clipper.AddPaths(wallsWithOpenDoors(building, storey), ClipperLib::ptSubject, true);
    for (const Part& one : building.parts) {
        if (one.storey == storey && one.is<part::Obstacle>()) {
            clipper.AddPath(toClipper(one.points), ClipperLib::ptSubject, true);
        } else if (one.storey == storey && one.is<part::Rack>() && which == Solid::RacksToo) {
            clipper.AddPath(toClipper(one.footprint().outline()), ClipperLib::ptSubject, true);
        }
    }
    ClipperLib::Paths solids;
    clipper.Execute(ClipperLib::ctUnion, solids, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
    if (margin != 0) {
        ClipperLib::ClipperOffset offset;
        offset.AddPaths(solids, ClipperLib::jtMiter, ClipperLib::etClosedPolygon);
        offset.Execute(solids, margin.value() * stepsPerMetre);
    }
    return fromClipper(solids);
}

Sight::Sight(std::vector<Outline> solids) : solids_(std::move(solids)) {
    std::ranges::for_each(solids_, [this](const Outline& solid) { bounds_.push_back(Bounds::of(solid)); });
    if (constexpr std::size_t mostScanned = 200; solids_.size() > mostScanned) {
        index_.emplace(bounds_);
    }
}

template <class Visit>
bool Sight::forEachSolidMeeting(const Bounds& reach, const Visit& visit) const {
    // A long line meets many solids, and one of the first often ends the visits.
    constexpr Metres longestLookedUp = 30;
    if (index_ && straight(reach.low, reach.high) <= longestLookedUp) {
        return std::ranges::all_of(index_->meeting(reach),
                                   [&](std::size_t solid) { return visit(solids_[solid]); });
    }
    for (std::size_t solid = 0; solid < solids_.size(); ++solid) {
        if (bounds_[solid].meets(reach) && !visit(solids_[solid])) {
            return false;
        }
    }
    return true;
}

bool Sight::isInASolid(Point point) const {
    bool isInside = false;
    forEachSolidMeeting({point, point}, [&](const Outline& solid) {
        isInside = isInside != isWithin(point, solid);
        return true;
    });
    return isInside;
}

template <class Visit>
bool Sight::forEachCrossing(const Segment& line, const Visit& visit) const {
    const Point along = line.to - line.from;
    return forEachSolidMeeting(Bounds::of(line), [&](const Outline& solid) {
        Point last = solid.back();
        bool wasLeft = cross(along, last - line.from) > 0;
        for (const Point corner : solid) {
            const bool isLeft = cross(along, corner - line.from) > 0;
            if (isLeft != wasLeft) {
                if (const std::optional<Point> hit = crossingOf(line, {last, corner}); hit && !visit(*hit)) {
                    return false;
                }
            }
            last = corner;
            wasLeft = isLeft;
        }
        return true;
    });
}

bool Sight::isClear(const Segment& line) const {
    return forEachCrossing(line, [](Point) { return false; });
}

std::optional<Point> Sight::firstHit(const Segment& line) const {
    std::optional<Point> first;
    forEachCrossing(line, [&](Point hit) {
        if (!first || straight(line.from, hit) < straight(line.from, *first)) {
            first = hit;
        }
        return true;
    });
    return first;
}

std::vector<Segment> Sight::clearPartsOf(const Segment& line) const {
    std::vector<Metres> cuts{0, line.length()};
    forEachCrossing(line, [&](Point hit) {
        cuts.push_back(straight(line.from, hit));
        return true;
    });
    std::ranges::sort(cuts);
    std::vector<Segment> parts;
    for (std::size_t next = 1; next < cuts.size(); ++next) {
        // A little short of the solids, so that their ends can be seen.
        const Segment piece{next == 1 ? line.from : line.at(cuts[next - 1] + touching),
                            next + 1 == cuts.size() ? line.to : line.at(cuts[next] - touching)};
        if (cuts[next] - cuts[next - 1] > 4 * touching && !isInASolid(piece.middle())) {
            parts.push_back(piece);
        }
    }
    return parts;
}

Point Sight::nearestEdgeTo(Point point) const {
    Point nearest = solids_.front().front();
    for (const Outline& solid : solids_) {
        for (std::size_t corner = 0; corner < solid.size(); ++corner) {
            const Point onEdge = Segment{solid[corner], solid[(corner + 1) % solid.size()]}.nearestTo(point);
            if (straight(point, onEdge) < straight(point, nearest)) {
                nearest = onEdge;
            }
        }
    }
    return nearest;
}

std::vector<Sight::Corner> Sight::corners() const {
    std::vector<Corner> all;
    for (const Outline& solid : solids_) {
        for (std::size_t at = 0; at < solid.size(); ++at) {
            const Corner corner{solid[(at + solid.size() - 1) % solid.size()], solid[at],
                                solid[(at + 1) % solid.size()]};
            if (cross(corner.point - corner.before, corner.after - corner.point) > 0) {
                all.push_back(corner);
            }
        }
    }
    return all;
}

} // namespace reslot
