#include "core/model/floor/zones.h"

namespace reslot {

std::vector<SlotId> slotsLaneByLane(const Floor& floor) {
    std::vector<LaneId> lanes = floor.lanes().toVector();
    std::ranges::stable_sort(lanes, {}, [&](LaneId lane) { return floor.distanceFromDepot(lane); });
    std::vector<SlotId> ordered;
    ordered.reserve(floor.allSlots().size());
    for (const LaneId lane : lanes) {
        for (std::size_t depth = 0; depth < floor.spotsOf(lane).size(); ++depth) {
            for (const SlotId slot : floor.slotsOf(floor.spotAtDepth(lane, depth))) {
                ordered.push_back(slot);
            }
        }
    }
    return ordered;
}

Zones divideIntoZones(const Floor& floor, double shareA, double shareB) {
    std::vector<SlotId> ordered = slotsLaneByLane(floor);
    std::erase_if(ordered, [&](SlotId slot) { return !floor.has(slot); });
    const auto upTo = [&](double share) {
        return static_cast<std::size_t>(
            std::round(std::min(share, 1.0) * static_cast<double>(ordered.size())));
    };
    Zones zones(floor.allSlots().size(), Zone::C);
    for (std::size_t rank = 0; rank < upTo(shareA + shareB); ++rank) {
        zones[ordered[rank]] = rank < upTo(shareA) ? Zone::A : Zone::B;
    }
    return zones;
}

} // namespace reslot
