#pragma once

#include "core/base/solvers/shortest_paths.h"
#include "core/model/floor/site.h"

#include <array>

namespace reslot {

/// Walks that keep to lanes. Only those between junctions are kept, so a building may have any number of
/// spots.
class LaneWalks final : public Walks {
public:
    /// A lane between two junctions, or stairs.
    struct Link {
        std::size_t from = 0;
        std::size_t to = 0;
        Metres length = 0;
        bool isOneWay = false;
        /// None if nothing is picked from it.
        std::optional<LaneId> lane = std::nullopt;
    };
    struct Stop {
        std::size_t link = 0;
        Metres offset = 0;
        Point point;
    };

    /// The spots are followed by two more, at these junctions.
    LaneWalks(std::vector<Point> junctions, std::vector<Link> links, std::span<const Stop> spots,
              std::size_t start, std::size_t end);
    /// With other ends.
    LaneWalks(const LaneWalks& walks, std::size_t start, std::size_t end);

    Metres distance(SpotId from, SpotId to) const override;
    void follow(SpotId from, SpotId to, Trail& trail) const override;
    Point junctionNearest(Point onPlan) const override { return junctions_[numberOfJunctionNearest(onPlan)]; }
    std::shared_ptr<const Walks> withEndsOf(const Site& site) const override;
    std::optional<LaneNetwork> network() const override;

private:
    static constexpr std::size_t noLink = std::numeric_limits<std::size_t>::max();
    struct Ported : Stop {
        /// At the two ends of its link, and the walks to and from each; infinite against a one-way lane.
        std::array<std::size_t, 2> junctions{};
        std::array<Metres, 2> out{};
        std::array<Metres, 2> in{};
    };
    struct Shortest {
        Metres length = 0;
        /// Which ends of the two links it goes by. None if it stays within one link.
        std::optional<std::pair<std::size_t, std::size_t>> ends = std::nullopt;
    };

    Ported stopAt(std::size_t junction) const {
        return {{noLink, 0, junctions_[junction]}, {junction, junction}};
    }
    std::size_t numberOfJunctionNearest(Point onPlan) const;
    Shortest shortest(const Ported& from, const Ported& to) const;
    void walk(std::size_t link, Metres from, Metres to, Point arrival, Trail& trail) const;

    std::vector<Point> junctions_;
    std::vector<Link> links_;
    std::shared_ptr<const ShortestPaths> paths_;
    IdVector<SpotId, Ported> stops_;
};

} // namespace reslot
