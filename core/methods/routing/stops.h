#pragma once

#include "core/model/floor/floor.h"

#include <span>

namespace reslot {

/// The stops of one tour in one lane.
struct LaneStops {
    int aisle = 0;
    int block = 0;
    Metres x = 0;
    /// Front to back, never empty.
    std::span<const Metres> ys;

    /// The stop that is farthest from the given end of the lane.
    Metres deepestFrom(Metres endY) const { return endY < ys.front() ? ys.back() : ys.front(); }
};

/// By block, then aisle.
using TourStops = std::span<const LaneStops>;

/// Sorts a tour's spots into lanes, in memory that it reuses from tour to tour.
class StopSorter {
public:
    explicit StopSorter(const Floor& floor);

    /// Spots may repeat and come in any order. The result holds until the next call.
    TourStops sort(std::span<const SpotId> spots);

private:
    void sortByMarking(std::span<const SpotId> spots);

    const Floor& floor_;
    std::vector<std::uint64_t> marks_;
    std::vector<SpotId> sorted_;
    std::vector<Metres> ys_;
    std::vector<LaneStops> lanes_;
};

} // namespace reslot
