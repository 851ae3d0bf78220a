#pragma once

#include "core/base/units.h"
#include "core/model/floor/shortest_walk.h"
#include "core/model/floor/site.h"

#include <vector>

namespace reslot {

enum class Direction : std::uint8_t {
    /// As the routing rule gives it: for S-shape, nearest aisle first.
    Forward,
    /// The same path from its other end, so just as long.
    Backward
};

/// A tour's path, from the start to the end.
struct Route {
    std::vector<Point> corners;
    Metres length = 0;

    /// These two are empty on a grid, where the corners tell all.
    std::vector<Metres> walkedAt = {};
    std::vector<Stretch> stretches = {};
    /// Not through a one-way lane, nor to an end that is apart from the start.
    bool isReversible = true;

    /// From the corner before this one.
    Metres legTo(std::size_t corner) const {
        return walkedAt.empty() ? rectilinear(corners[corner - 1], corners[corner])
                                : walkedAt[corner] - walkedAt[corner - 1];
    }
    /// One that is not reversible stays as it is.
    Route walked(Direction direction) const;
    /// Where the picker is after so many metres.
    Point pointAt(Metres walked) const;
};

/// Follows a routing rule step by step. One piece of code yields both length and path, so they cannot differ.
class Walk {
public:
    /// Corners are recorded only if there is somewhere to put them.
    explicit Walk(Point start, std::vector<Point>* corners = nullptr);

    Point position() const { return position_; }
    Metres length() const { return length_; }

    /// Along the cross aisle that the picker is on.
    void acrossTo(Metres x) { stepTo({x, position_.y}); }
    /// Along the aisle that the picker is in.
    void alongTo(Metres y) { stepTo({position_.x, y}); }
    /// By the shortest walk from where the picker is.
    void goFrom(const AislePoint& here, Point to) {
        if (here.point.x != to.x) {
            alongTo(crossingOnShortestWalk(here, to));
            acrossTo(to.x);
        }
        alongTo(to.y);
    }
    /// Into the aisle as far as `y`, and back.
    void fetchFrom(Metres y) {
        const Metres start = position_.y;
        alongTo(y);
        alongTo(start);
    }

private:
    void stepTo(Point next) {
        length_ += rectilinear(position_, next);
        if (corners_ != nullptr) {
            record(next);
        }
        position_ = next;
    }
    void record(Point next);

    Point position_;
    Metres length_ = 0;
    std::vector<Point>* corners_;
};

} // namespace reslot
