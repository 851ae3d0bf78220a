#include "core/model/floor/pick_sequence.h"

#include "core/base/natural_order.h"
#include "core/model/floor/floor.h"

#include <numeric>

namespace reslot {
namespace {

/// With a spot once for each of its locations.
std::vector<SpotId> spotsInPickOrder(const Floor& floor) {
    const std::vector<OwnLocation>& own = floor.layout().ownLocations;
    std::vector<SpotId> spots;
    for (const std::size_t location : inPickOrder(own)) {
        spots.push_back(floor.spotOf(floor.slotAt(own[location].location)));
    }
    for (int aisle = 0; own.empty() && aisle < floor.aisleCount(); ++aisle) {
        for (int bay = 0; bay < floor.baysPerAisle(); ++bay) {
            spots.push_back(floor.spotOf(floor.slotAt({aisle, bay})));
        }
    }
    return spots;
}

} // namespace

std::vector<std::size_t> inPickOrder(std::span<const OwnLocation> locations) {
    std::vector<std::pair<double, std::string>> keys;
    for (const OwnLocation& own : locations) {
        keys.emplace_back(own.sequence.value_or(std::numeric_limits<double>::max()), naturalKeyOf(own.code));
    }
    std::vector<std::size_t> order(locations.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
    return order;
}

PickSequence givenSequenceOf(const Floor& floor) {
    constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    PickSequence sequence(floor.spots().size(), none);
    std::uint32_t next = 0;
    for (const std::vector<SpotId>& spots : {spotsInPickOrder(floor), floor.spots().toVector()}) {
        for (const SpotId spot : spots) {
            if (sequence[spot] == none) {
                sequence[spot] = next++;
            }
        }
    }
    return sequence;
}

bool returnsToASpot(const Floor& floor) {
    std::vector<SpotId> spots = spotsInPickOrder(floor);
    spots.erase(std::unique(spots.begin(), spots.end()), spots.end());
    std::ranges::sort(spots);
    return std::ranges::adjacent_find(spots) != spots.end();
}

std::vector<LaneTurn> sweepOf(const Floor& floor) {
    std::vector<LaneTurn> turns;
    std::vector<LaneId> left = floor.lanes().toVector();
    std::optional<SpotId> at;
    const auto endOf = [&](LaneId lane, bool isLast) {
        return floor.spotsOf(lane)[isLast ? floor.spotsOf(lane).size() - 1 : 0];
    };
    while (!left.empty()) {
        LaneTurn nearest;
        Metres least = std::numeric_limits<Metres>::max();
        for (const LaneId lane : left) {
            for (const bool isBackwards : {false, true}) {
                const SpotId first = endOf(lane, isBackwards);
                const SpotId last = endOf(lane, !isBackwards);
                const bool isAgainstTheFlow =
                    floor.distance(first, last) > floor.distance(last, first) + touching;
                if (const Metres away = at ? floor.distance(*at, first) : floor.fromStart(first);
                    !isAgainstTheFlow && away < least - lengthTolerance) {
                    nearest = {lane, isBackwards};
                    least = away;
                }
            }
        }
        turns.push_back(nearest);
        at = endOf(nearest.lane, !nearest.isBackwards);
        std::erase(left, nearest.lane);
    }
    return turns;
}

PickSequence sequenceAlong(std::span<const LaneTurn> turns, const Floor& floor) {
    PickSequence sequence(floor.spots().size());
    std::uint32_t next = 0;
    for (const LaneTurn& turn : turns) {
        const IdRange<SpotId> spots = floor.spotsOf(turn.lane);
        for (std::size_t step = 0; step < spots.size(); ++step) {
            sequence[spots[turn.isBackwards ? spots.size() - 1 - step : step]] = next++;
        }
    }
    return sequence;
}

} // namespace reslot
