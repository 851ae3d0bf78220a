#pragma once

#include "core/methods/routing/route.h"
#include "core/model/floor/floor.h"

#include <optional>

namespace reslot {

/// The metres walked when a route passes a spot for the first and the last time.
struct Passing {
    Metres first = 0;
    Metres last = 0;
};

/// Whether a SKU can be lifted at one passing and put down at the other. Both are as met walking forwards.
inline bool canCarry(Passing from, Passing to, Direction direction) {
    return direction == Direction::Forward ? from.first <= to.last : from.last >= to.first;
}

/// In the order walked.
std::vector<Stretch> stretchesOf(const Floor& floor, const Route& route);

/// Which spots a route passes, and when. A picker can lift or put down a SKU only there.
class Passings {
public:
    Passings(const Floor& floor, const Route& route);

    /// `direction` is relative to the route as it was given.
    std::optional<Passing> at(SpotId spot, Direction direction = Direction::Forward) const;
    /// That direction if the route allows it, and otherwise forwards.
    Direction possible(Direction wanted) const { return isReversible_ ? wanted : Direction::Forward; }
    /// The lanes that the route enters, in order of their ids.
    const std::vector<LaneId>& lanes() const { return lanes_; }
    bool enters(LaneId lane) const { return firstStretches_[lane] < stretches_.size(); }

private:
    const Floor& floor_;
    Metres length_;
    bool isReversible_;
    std::vector<Stretch> stretches_;
    /// For a lane that is not entered, the end of them all.
    IdVector<LaneId, std::uint32_t> firstStretches_;
    std::vector<LaneId> lanes_;
};

} // namespace reslot
