#include "core/methods/routing/nearest_neighbour.h"

namespace reslot {

/// The cross aisle by which to get from one aisle to another.
Metres NearestNeighbourRouter::crossingBetween(const Stop& from, const Stop& to) {
    const auto lengthBy = [&](Metres y) { return std::abs(from.point.y - y) + std::abs(to.point.y - y); };
    return lengthBy(from.frontY) <= lengthBy(from.backY) ? from.frontY : from.backY;
}

Metres NearestNeighbourRouter::distanceBetween(const Stop& from, const Stop& to) {
    const Metres y = from.point.x == to.point.x ? from.point.y : crossingBetween(from, to);
    return std::abs(from.point.y - y) + std::abs(from.point.x - to.point.x) + std::abs(to.point.y - y);
}

void NearestNeighbourRouter::follow(TourStops stops, Walk& walk) {
    const Stop depot{floor().depot(), floor().depot().y, floor().depot().y};
    sequence_.assign(1, depot);
    for (const LaneStops& lane : stops) {
        for (const Metres y : lane.ys) {
            sequence_.push_back(
                {{lane.x, y}, floor().crossAisleY(lane.block), floor().crossAisleY(lane.block + 1)});
        }
    }
    for (std::size_t next = 1; next < sequence_.size(); ++next) {
        std::size_t nearest = next;
        Metres least = std::numeric_limits<Metres>::max();
        for (std::size_t other = next; other < sequence_.size(); ++other) {
            if (const Metres away = distanceBetween(sequence_[next - 1], sequence_[other]);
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
        const Stop& to = sequence_[next];
        if (walk.position().x != to.point.x) {
            walk.alongTo(crossingBetween(sequence_[next - 1], to));
            walk.acrossTo(to.point.x);
        }
        walk.alongTo(to.point.y);
    }
}

void NearestNeighbourRouter::untangle() {
    for (bool shortened = true; shortened;) {
        shortened = false;
        for (auto first = sequence_.begin() + 1; first + 1 < sequence_.end(); ++first) {
            for (auto last = first + 1; last + 1 < sequence_.end(); ++last) {
                if (distanceBetween(first[-1], *last) + distanceBetween(*first, last[1]) + lengthTolerance <
                    distanceBetween(first[-1], *first) + distanceBetween(*last, last[1])) {
                    std::reverse(first, last + 1);
                    shortened = true;
                }
            }
        }
    }
}

} // namespace reslot
