#include "core/model/survey/grid_as_building.h"

#include "core/base/errors.h"
#include "core/model/building/rack_codes.h"
#include "core/model/floor/location_code.h"

#include <utility>

namespace reslot {
namespace {

constexpr double rackDepthPerPitch = 0.29;
/// A hairline is left between racks that stand back to back.
constexpr double rackBackPerPitch = 0.49;

bool hasSlotsOn(const Floor& floor, SpotId spot, RackSide side) {
    const IdRange<SlotId> slots = floor.slotsOf(spot);
    for (std::size_t slot = indexOf(side); slot < slots.size(); slot += 2) {
        if (floor.has(slots[slot])) {
            return true;
        }
    }
    return false;
}

/// For evenly spaced spots of one lane.
Part rackAlong(const Floor& floor, IdRange<SpotId> spots, RackSide side) {
    const Metres first = floor.offsetOf(spots[0]);
    const Metres last = floor.offsetOf(spots[spots.size() - 1]);
    const Metres half = (spots.size() > 1 ? (last - first) / static_cast<double>(spots.size() - 1)
                                          : floor.layout().bayWidth) /
                        2;
    const Bounds bay = rackBoundsOf(floor, spots[0], side);
    const Metres face = side == RackSide::Left ? bay.high.x : bay.low.x;
    const Location at = floor.locationOf(floor.slotsOf(spots[0])[0]);
    part::Rack rack{.depth = bay.high.x - bay.low.x,
                    .bays = static_cast<int>(spots.size()),
                    .levels = floor.levelCount(),
                    .facesRight = side == RackSide::Left,
                    .firstBay = at.bay + 1};
    if (floor.layout().ownLocations.empty()) {
        const std::string code = locationCode(at);
        rack.codes = usualCodesFor(side == RackSide::Right, code.substr(0, code.find('-')));
    }
    for (const SpotId spot : rack.codes.empty() ? spots : IdRange<SpotId>(0)) {
        for (std::size_t level = 0; std::cmp_less(level, rack.levels); ++level) {
            const SlotId slot = floor.slotsOf(spot)[2 * level + indexOf(side)];
            rack.listed.push_back(floor.has(slot) ? floor.codeOf(slot) : "");
        }
    }
    return {rack, {{face, first - half}, {face, last + half}}, 0, floor.aisleName(at.aisle)};
}

void addRacksOf(const Floor& floor, LaneId lane, RackSide side, Building& building) {
    std::size_t first = indexOf(floor.spotsOf(lane)[0]);
    std::size_t end = first + floor.spotsOf(lane).size();
    while (first < end && !hasSlotsOn(floor, idAt<SpotId>(end - 1), side)) {
        --end;
    }
    while (first < end && !hasSlotsOn(floor, idAt<SpotId>(first), side)) {
        ++first;
    }
    const auto isABayOn = [&](std::size_t spot) {
        return magnitude(floor.offsetOf(idAt<SpotId>(spot)) - floor.offsetOf(idAt<SpotId>(spot - 1)) -
                         floor.layout().bayWidth) < touching / 10;
    };
    while (first < end) {
        std::size_t count = 1;
        while (first + count < end && isABayOn(first + count)) {
            ++count;
        }
        building.parts.push_back(rackAlong(floor, {first, count}, side));
        first += count;
    }
}

} // namespace

Bounds rackBoundsOf(const Floor& floor, SpotId spot, RackSide side) {
    const Grid& grid = floor.grid();
    const Layout& layout = floor.layout();
    const Point centre = floor.pointOf(spot);
    const int block = floor.blockOf(floor.laneOf(spot));
    // However narrow the end gap, the cross aisle stays open.
    const Metres front = std::max(centre.y - layout.bayWidth / 2, halfway(centre.y, grid.crossAisleY(block)));
    const Metres back =
        std::min(centre.y + layout.bayWidth / 2, halfway(centre.y, grid.crossAisleY(block + 1)));
    // Racks stand back to back, so a wider spacing widens the aisle.
    const int next = floor.aisleOf(floor.laneOf(spot)) + (side == RackSide::Left ? -1 : 1);
    const Metres room =
        next >= 0 && next < floor.aisleCount() ? magnitude(grid.aisleX(next) - centre.x) : layout.aislePitch;
    const Metres depth = rackDepthPerPitch * std::min(room, layout.aislePitch);
    const Metres left = side == RackSide::Left ? centre.x - rackBackPerPitch * room
                                               : centre.x + rackBackPerPitch * room - depth;
    return {{left, front}, {left + depth, back}};
}

Building buildingFrom(const Floor& floor, GridLanes lanes) {
    constexpr Metres narrowestDerived = 0.6;
    if (floor.levelCount() > part::Rack::maxLevels) {
        throw InputError(say("A building's racks may have %1 levels, and this floor has %2.",
                             part::Rack::maxLevels, floor.levelCount()));
    }
    const Grid& grid = floor.grid();
    Building building{.aisleWidth = 2 * (rackBackPerPitch - rackDepthPerPitch) * floor.layout().aislePitch,
                      .crossAisleWidth = grid.crossAisleWidth(0)};
    building.derivesLanes = lanes == GridLanes::Derived && building.aisleWidth >= narrowestDerived;
    for (int crossAisle = 0; crossAisle <= grid.blockCount(); ++crossAisle) {
        building.derivesLanes = building.derivesLanes && grid.crossAisleWidth(crossAisle) >= narrowestDerived;
    }
    building.aisleWidth = std::max(building.aisleWidth, narrowestDerived);
    building.crossAisleWidth = std::clamp(building.crossAisleWidth, narrowestDerived, Building::widestAisle);
    building.parts.push_back({part::Start{}, {grid.depot()}});
    for (const LaneId lane : floor.lanes()) {
        addRacksOf(floor, lane, RackSide::Left, building);
        addRacksOf(floor, lane, RackSide::Right, building);
    }
    for (int aisle = 0; !building.derivesLanes && aisle < grid.aisleCount(); ++aisle) {
        building.parts.push_back(
            {part::Lane{},
             {{grid.aisleX(aisle), 0}, {grid.aisleX(aisle), grid.crossAisleY(grid.blockCount())}}});
    }
    for (int crossAisle = 0;
         !building.derivesLanes && grid.aisleCount() > 1 && crossAisle <= grid.blockCount(); ++crossAisle) {
        building.parts.push_back({part::Lane{},
                                  {{0, grid.crossAisleY(crossAisle)},
                                   {grid.aisleX(grid.aisleCount() - 1), grid.crossAisleY(crossAisle)}}});
    }
    return building;
}

} // namespace reslot
