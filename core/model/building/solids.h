#pragma once

#include "core/model/building/bounds_index.h"
#include "core/model/building/building.h"

#include <optional>

namespace reslot {

enum class Solid : std::uint8_t { WallsAndObstacles, RacksToo };

/// The ground that cannot be walked on, with a margin round it that may be negative. Shapes that touch are
/// one, and doors are open. An outline runs anticlockwise, and a hole in it clockwise.
std::vector<Outline> solidsOf(const Building& building, int storey, Solid which, Metres margin);
/// Only the walls.
std::vector<Outline> wallsOf(const Building& building, int storey);

/// Answers what can be seen, and so walked to, among some solids.
class Sight {
public:
    explicit Sight(std::vector<Outline> solids);

    const std::vector<Outline>& solids() const { return solids_; }
    bool isInASolid(Point point) const;
    /// Whether the line crosses no solid's edge.
    bool isClear(const Segment& line) const;
    /// Where it first does, from its beginning.
    std::optional<Point> firstHit(const Segment& line) const;
    std::vector<Segment> clearPartsOf(const Segment& line) const;
    /// On the edge of any solid, of which there must be one.
    Point nearestEdgeTo(Point point) const;

    /// A solid's corner that points outwards. Shortest walks turn only at these.
    struct Corner {
        Point before;
        Point point;
        Point after;

        /// Whether a line from there passes it by, and does not run into its solid.
        bool isPassedFrom(Point from) const {
            constexpr double slack = 1e-4;
            const double one = cross(point - from, before - point);
            const double other = cross(point - from, after - point);
            return std::min(one, other) > -slack || std::max(one, other) < slack;
        }
    };
    std::vector<Corner> corners() const;

private:
    /// Both go on until `visit` returns false.
    template <class Visit>
    bool forEachSolidMeeting(const Bounds& reach, const Visit& visit) const;
    template <class Visit>
    bool forEachCrossing(const Segment& line, const Visit& visit) const;

    std::vector<Outline> solids_;
    std::vector<Bounds> bounds_;
    /// Only for many solids.
    std::optional<BoundsIndex> index_;
};

} // namespace reslot
