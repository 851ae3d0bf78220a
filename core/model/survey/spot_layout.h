#pragma once

#include "core/model/building/solids.h"
#include "core/model/survey/shelves.h"

namespace reslot {

/// Where a shelf is picked from.
struct Standpoint {
    /// Lanes need not be numbered without gaps.
    std::size_t lane = 0;
    Metres offset = 0;
    StoreyPoint place;
    /// One metre, the way that the lane runs there.
    Point along{0, 1};
};

struct SpotLayout {
    /// With each shelf as an own location, in their order.
    Layout layout;
    /// The standpoints' number for each lane.
    IdVector<LaneId, std::size_t> lanes;
};

/// Gathers the shelves, each with its standpoint, into spots. Fills in the site's spots, its cells, and the
/// count of spots in its lanes.
SpotLayout layOutSpots(std::span<const Shelf> shelves, std::span<const Standpoint> standpoints,
                       const SurveyTerms& terms, Site& site);

/// For open ground: chains of shelves that follow each other closely, which searches take for lanes.
std::vector<Standpoint> chainsAmong(std::span<const Shelf> shelves, Point start, const Sight& sight);

} // namespace reslot
