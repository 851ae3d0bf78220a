#pragma once

#include "core/base/solvers/shortest_paths.h"
#include "core/model/building/solids.h"
#include "core/model/floor/site.h"

namespace reslot {

/// Walks over open ground: straight where nothing is in the way, and otherwise from one obstacle's corner to
/// the next.
class OpenWalks final : public Walks {
public:
    static constexpr std::size_t maxCorners = 1500;
    static constexpr std::size_t maxSpotsTimesCorners = 20'000'000;

    /// The site has its spots, lanes, start and end, and none of them is inside an obstacle. Throws
    /// InputError past the limits.
    explicit OpenWalks(const Site& site);

    Metres distance(SpotId from, SpotId to) const override {
        return table_.empty() ? measure(from, to) : table_[indexOf(from) * stops_.size() + indexOf(to)];
    }
    void follow(SpotId from, SpotId to, Trail& trail) const override;
    std::shared_ptr<const Walks> withEndsOf(const Site& site) const override {
        return std::make_shared<const OpenWalks>(site);
    }

private:
    struct Stop {
        Point point;
        /// The nearest point that keeps the clearance, from which the picker steps up to it.
        Point approach;
        /// None for the start and the end.
        std::optional<Stretch> onLane = std::nullopt;
        /// The corners that a shortest walk from it can turn at first.
        std::vector<Graph::Arc> seen = {};
        std::vector<Metres> toCorners = {};
    };

    void lookAround(Stop& stop) const;
    Metres measure(SpotId from, SpotId to) const;
    /// The last corner before `to`.
    static Graph::Arc lastCornerBetween(const Stop& from, const Stop& to);
    /// Notes the spots that are within reach on the way, but for the one that it leads to.
    void walk(Point to, SpotId aim, Trail& trail) const;

    Sight sight_;
    std::vector<Sight::Corner> corners_;
    ShortestPaths paths_;
    IdVector<SpotId, Stop> stops_;
    std::vector<std::pair<IdRange<SpotId>, Bounds>> lanes_;
    /// Empty for many spots.
    std::vector<Metres> table_;
};

} // namespace reslot
