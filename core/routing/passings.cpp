#include "core/routing/passings.h"

namespace reslot {

Passings::Passings(const Floor& floor, const Route& route) : floor_(floor), length_(route.length) {
    Metres walked = 0;
    for (std::size_t next = 1; next < route.corners.size(); ++next) {
        const Point from = route.corners[next - 1];
        const Point to = route.corners[next];
        if (from.y != to.y) {
            addLeg(from, to, walked);
        }
        walked += rectilinear(from, to);
    }
    std::ranges::stable_sort(stretches_, {}, &Stretch::lane);
    for (const Stretch& stretch : stretches_) {
        if (lanes_.empty() || lanes_.back() != stretch.lane) {
            lanes_.push_back(stretch.lane);
        }
    }
}

void Passings::addLeg(Point from, Point to, Metres walkedBefore) {
    const int aisle = floor_.aisleNearest(from.x);
    for (int block = 0; block < floor_.blockCount(); ++block) {
        const Metres fromY = std::clamp(from.y, floor_.crossAisleY(block), floor_.crossAisleY(block + 1));
        const Metres toY = std::clamp(to.y, floor_.crossAisleY(block), floor_.crossAisleY(block + 1));
        if (fromY != toY) {
            stretches_.push_back(
                {floor_.laneAt(aisle, block), fromY, toY, walkedBefore + std::abs(fromY - from.y)});
        }
    }
}

std::optional<Passing> Passings::at(SpotId spot, Direction direction) const {
    const LaneId lane = floor_.laneOf(spot);
    const Metres y = floor_.pointOf(spot).y;
    std::optional<Passing> passing;
    for (auto stretch = std::ranges::lower_bound(stretches_, lane, {}, &Stretch::lane);
         stretch != stretches_.end() && stretch->lane == lane; ++stretch) {
        if (std::min(stretch->fromY, stretch->toY) <= y && y <= std::max(stretch->fromY, stretch->toY)) {
            const Metres walked = stretch->walkedBefore + std::abs(y - stretch->fromY);
            passing = Passing{passing ? passing->first : walked, walked};
        }
    }
    if (passing && direction == Direction::Backward) {
        return Passing{length_ - passing->last, length_ - passing->first};
    }
    return passing;
}

} // namespace reslot
