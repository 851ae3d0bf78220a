#include "core/methods/routing/nearest_neighbour.h"

namespace reslot {

void NearestNeighbourRouter::follow(TourStops stops, Walk& walk) {
    const AislePoint depot = grid().aislePointOfDepot();
    sequence_.assign(1, depot);
    for (const LaneStops& lane : stops) {
        for (const Metres y : lane.ys) {
            sequence_.push_back(
                {{lane.x, y}, grid().crossAisleY(lane.block), grid().crossAisleY(lane.block + 1)});
        }
    }
    for (std::size_t next = 1; next < sequence_.size(); ++next) {
        std::size_t nearest = next;
        Metres least = std::numeric_limits<Metres>::max();
        for (std::size_t other = next; other < sequence_.size(); ++other) {
            if (const Metres away = shortestWalk(sequence_[next - 1], sequence_[other].point);
                away < least - lengthTolerance) {
                nearest = other;
                least = away;
            }
        }
        std::swap(sequence_[next], sequence_[nearest]);
    }
    sequence_.push_back(depot);
    if (finish_ == Finish::Untangled) {
        untangle();
    }
    for (std::size_t next = 1; next < sequence_.size(); ++next) {
        walk.goFrom(sequence_[next - 1], sequence_[next].point);
    }
}

void NearestNeighbourRouter::untangle() {
    for (bool shortened = true; shortened;) {
        shortened = false;
        for (auto first = sequence_.begin() + 1; first + 1 < sequence_.end(); ++first) {
            for (auto last = first + 1; last + 1 < sequence_.end(); ++last) {
                if (shortestWalk(first[-1], last->point) + shortestWalk(*first, last[1].point) +
                        lengthTolerance <
                    shortestWalk(first[-1], first->point) + shortestWalk(*last, last[1].point)) {
                    std::reverse(first, last + 1);
                    shortened = true;
                }
            }
        }
    }
}

} // namespace reslot
