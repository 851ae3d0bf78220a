#include "core/methods/routing/one_block_tour.h"

#include <algorithm>
#include <limits>

namespace reslot {

namespace {

constexpr Metres noSuchWalk = std::numeric_limits<Metres>::infinity();

/// What it takes to fetch an aisle's stops without walking through it.
struct Fetches {
    Metres fromFront = 0;
    Metres fromBack = 0;
    Metres fromBothEnds = 0;
};

/// The shortest parts of a tour in the aisles so far, by how they go on to the next one.
class PartialTours {
public:
    PartialTours(Metres front, Metres back) : front_(front), back_(back) {}

    /// From left to right. Its stops lie from `first` to `last`.
    void addAisle(Metres x, Metres first, Metres last, Metres widestGap) {
        const Metres length = back_ - front_;
        const Fetches fetch{2 * (last - front_), 2 * (back_ - first),
                            widestGap > 0 ? 2 * (length - widestGap) : noSuchWalk};
        const Metres twice = 2 * (x - x_);
        const Metres oddEnds = oddEnds_ + twice;
        const Metres atFront = std::min({nothing_, atFront_ + twice, joined_ + twice});
        const Metres atBack = std::min({nothing_, atBack_ + twice, joined_ + twice});
        const Metres joined = joined_ + 2 * twice;
        const Metres apart = apart_ + 2 * twice;

        const Metres evenEnds = std::min({atFront, atBack, apart});
        const Metres anyFetch = std::min({fetch.fromFront, fetch.fromBack, fetch.fromBothEnds});
        oddEnds_ = std::min(evenEnds + length, oddEnds + anyFetch);
        atFront_ = atFront + fetch.fromFront;
        atBack_ = atBack + fetch.fromBack;
        joined_ = std::min({oddEnds + length, evenEnds + 2 * length, joined + anyFetch});
        apart_ = std::min({atFront + std::min(fetch.fromBack, fetch.fromBothEnds),
                           atBack + std::min(fetch.fromFront, fetch.fromBothEnds), apart + anyFetch});
        nothing_ = noSuchWalk;
        x_ = x;
    }

    Metres shortestClosed() const { return std::min({atFront_, atBack_, joined_}); }

private:
    Metres front_;
    Metres back_;
    Metres x_ = 0;
    /// Before the first aisle.
    Metres nothing_ = 0;
    /// One path, with an end on each cross aisle.
    Metres oddEnds_ = noSuchWalk;
    /// One loop, that touches the front, the back or both.
    Metres atFront_ = noSuchWalk;
    Metres atBack_ = noSuchWalk;
    Metres joined_ = noSuchWalk;
    /// Two loops, one at each end.
    Metres apart_ = noSuchWalk;
};

} // namespace

Metres shortestTourInOneBlock(TourStops stops, const Grid& grid) {
    PartialTours tours(grid.crossAisleY(0), grid.crossAisleY(1));
    // The depot is one more stop, at an end of its aisle.
    const Point depot = grid.depot();
    bool hasDepot = false;
    for (const LaneStops& lane : stops) {
        if (!hasDepot && depot.x < lane.x) {
            tours.addAisle(depot.x, depot.y, depot.y, 0);
        }
        Metres first = lane.ys.front();
        Metres last = lane.ys.back();
        Metres widestGap = 0;
        for (std::size_t stop = 1; stop < lane.ys.size(); ++stop) {
            widestGap = std::max(widestGap, lane.ys[stop] - lane.ys[stop - 1]);
        }
        if (depot.x == lane.x) {
            widestGap = std::max({widestGap, first - depot.y, depot.y - last});
            first = std::min(first, depot.y);
            last = std::max(last, depot.y);
        }
        tours.addAisle(lane.x, first, last, widestGap);
        hasDepot = depot.x <= lane.x;
    }
    if (!hasDepot) {
        tours.addAisle(depot.x, depot.y, depot.y, 0);
    }
    return tours.shortestClosed();
}

} // namespace reslot
