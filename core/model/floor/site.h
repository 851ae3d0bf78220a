#pragma once

#include "core/base/ids.h"
#include "core/model/building/storey_plan.h"

#include <memory>
#include <optional>

namespace reslot {

struct Building;
struct Site;

/// A straight piece of a building's lanes, from one junction to the next.
struct Way {
    Segment line;
    int storey = 0;
    bool isOneWay = false;
    bool isNarrow = false;
    bool isDerived = false;
};

/// A straight walk within one lane, between two offsets along it.
struct Stretch {
    LaneId lane{};
    Metres from = 0;
    Metres to = 0;
    Metres walkedBefore = 0;
};

/// A walk through a building, as it is put together.
struct Trail {
    std::vector<Point> corners;
    /// At each corner. On stairs it is the walk that takes as long.
    std::vector<Metres> walked;
    std::vector<Stretch> stretches = {};
    bool usesAOneWayLane = false;

    void goTo(Point corner, Metres length) {
        if (length > lengthTolerance) {
            corners.push_back(corner);
            walked.push_back(walked.back() + length);
        }
    }
};

/// A building's lanes and stairs as a graph, where all of them may be walked both ways.
struct LaneNetwork {
    struct Link {
        std::size_t from = 0;
        std::size_t to = 0;
        Metres length = 0;
    };
    struct Place {
        std::size_t link = 0;
        Metres offset = 0;
    };

    std::size_t junctionCount = 0;
    std::vector<Link> links;
    IdVector<SpotId, Place> spots;
    /// Junctions.
    std::size_t start = 0;
    std::size_t end = 0;
};

/// The shortest walks between a building's spots. The start and the end are numbered as two more.
class Walks {
public:
    Walks() = default;
    virtual ~Walks() = default;
    Walks(const Walks&) = delete;
    Walks& operator=(const Walks&) = delete;

    /// Infinite if there is no way.
    virtual Metres distance(SpotId from, SpotId to) const = 0;
    /// Adds that walk to a trail which ends at `from`.
    virtual void follow(SpotId from, SpotId to, Trail& trail) const = 0;
    /// Where a tour could start instead. On open ground that is anywhere.
    virtual Point junctionNearest(Point onPlan) const { return onPlan; }
    /// The same walks for a site that differs only in its start and its end.
    virtual std::shared_ptr<const Walks> withEndsOf(const Site& site) const = 0;
    /// None on open ground, and where any lane is one-way.
    virtual std::optional<LaneNetwork> network() const { return std::nullopt; }
};

/// All that a Floor knows of its building. Its points are those of one plan, on which the storeys lie side by
/// side.
struct Site {
    struct Lane {
        std::size_t spotCount = 0;
        Metres length = 0;
        bool isNarrow = false;
    };
    struct Spot {
        Point point;
        /// Along its lane.
        Metres offset = 0;
    };

    std::shared_ptr<const Building> building;
    StoreyPlan plan;
    std::vector<Way> ways;
    IdVector<LaneId, Lane> lanes;
    /// Lane by lane, and by offset.
    IdVector<SpotId, Spot> spots;
    /// The racks to the left and the right of each spot.
    std::vector<Footprint> cells;
    Point start;
    Point end;
    std::shared_ptr<const Walks> walks;

    SpotId startSpot() const { return idAt<SpotId>(spots.size()); }
    SpotId endSpot() const { return idAt<SpotId>(spots.size() + 1); }

    /// From the end to the start; 0 if there is no way.
    Metres walkBack() const {
        const Metres back = walks->distance(endSpot(), startSpot());
        return std::isfinite(back.value()) ? back : 0;
    }
    Point onPlan(const StoreyPoint& place) const { return plan.onPlan(place); }
    StoreyPoint inBuilding(Point onPlan) const { return plan.inBuilding(onPlan); }
};

} // namespace reslot
