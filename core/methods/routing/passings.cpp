#include "core/methods/routing/passings.h"

namespace reslot {

std::vector<Stretch> stretchesOf(const Floor& floor, const Route& route) {
    if (!floor.isGrid()) {
        return route.stretches;
    }
    std::vector<Stretch> stretches;
    Metres walked = 0;
    for (std::size_t next = 1; next < route.corners.size(); ++next) {
        const Point from = route.corners[next - 1];
        const Point to = route.corners[next];
        for (int step = 0; from.y != to.y && step < floor.blockCount(); ++step) {
            const int block = from.y < to.y ? step : floor.blockCount() - 1 - step;
            const Metres fromY =
                std::clamp(from.y, floor.grid().crossAisleY(block), floor.grid().crossAisleY(block + 1));
            const Metres toY =
                std::clamp(to.y, floor.grid().crossAisleY(block), floor.grid().crossAisleY(block + 1));
            if (fromY != toY) {
                stretches.push_back({floor.laneAt(floor.grid().aisleNearest(from.x), block), fromY, toY,
                                     walked + magnitude(fromY - from.y)});
            }
        }
        walked += rectilinear(from, to);
    }
    return stretches;
}

Passings::Passings(const Floor& floor, const Route& route)
    : floor_(floor), length_(route.length), isReversible_(route.isReversible),
      stretches_(stretchesOf(floor, route)),
      firstStretches_(floor.lanes().size(), static_cast<std::uint32_t>(stretches_.size())) {
    std::ranges::stable_sort(stretches_, {}, &Stretch::lane);
    for (const Stretch& stretch : stretches_) {
        if (lanes_.empty() || lanes_.back() != stretch.lane) {
            lanes_.push_back(stretch.lane);
            firstStretches_[stretch.lane] = static_cast<std::uint32_t>(&stretch - stretches_.data());
        }
    }
}

std::optional<Passing> Passings::at(SpotId spot, Direction direction) const {
    const LaneId lane = floor_.laneOf(spot);
    const Metres offset = floor_.offsetOf(spot);
    std::optional<Passing> passing;
    for (auto stretch = stretches_.begin() + firstStretches_[lane];
         stretch != stretches_.end() && stretch->lane == lane; ++stretch) {
        if (std::min(stretch->from, stretch->to) <= offset &&
            offset <= std::max(stretch->from, stretch->to)) {
            const Metres walked = stretch->walkedBefore + magnitude(offset - stretch->from);
            passing = Passing{passing ? passing->first : walked, walked};
        }
    }
    if (passing && direction == Direction::Backward) {
        return Passing{length_ - passing->last, length_ - passing->first};
    }
    return passing;
}

} // namespace reslot
