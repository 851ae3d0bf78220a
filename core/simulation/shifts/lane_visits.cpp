#include "core/simulation/shifts/lane_visits.h"

#include "core/methods/routing/passings.h"

#include <algorithm>
#include <utility>

namespace reslot {

std::vector<LaneVisit> laneVisitsOf(const Route& route, const Timeline& timeline, const Floor& floor,
                                    MetresPerSecond walkingSpeed) {
    std::vector<LaneVisit> visits;
    std::span<const Handling> ahead = timeline.handlings();
    Seconds standing = 0;
    std::optional<Metres> enteredAt;
    for (const Stretch& stretch : stretchesOf(floor, route)) {
        enteredAt = enteredAt.value_or(stretch.walkedBefore);
        // On open ground a stretch is a single spot.
        if (!floor.isAnEndOf(stretch.lane, stretch.to) && (floor.isGrid() || !floor.site()->ways.empty())) {
            continue; // It turns round within the lane.
        }
        const Metres leftAt = stretch.walkedBefore + magnitude(stretch.to - stretch.from);
        const auto done = ahead.first(
            std::ranges::upper_bound(ahead, leftAt + lengthTolerance, {}, &Handling::walked) - ahead.begin());
        ahead = ahead.subspan(done.size());
        const Seconds enters = *std::exchange(enteredAt, std::nullopt) / walkingSpeed + standing;
        std::ranges::for_each(done,
                              [&](const Handling& handling) { standing += handling.end - handling.start; });
        visits.push_back({stretch.lane, enters, leftAt / walkingSpeed + standing, done});
    }
    return visits;
}

} // namespace reslot
