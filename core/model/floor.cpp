#include "core/model/floor.h"

#include "core/model/errors.h"
#include "core/model/text.h"

namespace reslot {
namespace {

const Layout& checked(const Layout& layout) {
    const std::int64_t slotCount =
        std::int64_t{2} * layout.aisles * layout.bays * layout.blocks * layout.levels;
    if (slotCount > static_cast<std::int64_t>(Floor::maxSlots)) {
        throw InputError(message("The floor would have ", slotCount, " slots; the limit is ", Floor::maxSlots,
                                 ". Use fewer aisles, bays, blocks or levels."));
    }
    if (layout.depotAisle >= layout.aisles) {
        throw InputError(message("The depot is at aisle ", layout.depotAisle + 1, ", but the floor has only ",
                                 counted(layout.aisles, "aisle"), "."));
    }
    if (layout.depotCrossAisle > layout.blocks) {
        throw InputError(message("The depot is on cross aisle ", layout.depotCrossAisle,
                                 ", but the floor's cross aisles run from 0 to ", layout.blocks, "."));
    }
    return layout;
}

} // namespace

Floor::Floor(const Layout& layout) : layout_(checked(layout)), slotsPerSpot_(2 * layout.levels) {
    const Metres length = 2 * layout.endGap + (layout.bays - 1) * layout.bayWidth;
    for (int aisle = 0; aisle < layout.aisles; ++aisle) {
        aisleX_.push_back(aisle * layout.aislePitch);
    }
    for (int crossAisle = 0; crossAisle <= layout.blocks; ++crossAisle) {
        crossAisleY_.push_back(crossAisle * length);
    }
    for (int block = 0; block < layout.blocks; ++block) {
        for (int aisle = 0; aisle < layout.aisles; ++aisle) {
            lanes_.append({aisle, block});
            for (int bay = 0; bay < layout.bays; ++bay) {
                const Metres y = crossAisleY(block) + layout.endGap + bay * layout.bayWidth;
                spots_.append({{aisleX(aisle), y}, laneAt(aisle, block)});
            }
        }
    }
}

IdRange<SpotId> Floor::spotsOf(LaneId lane) const {
    const auto count = static_cast<std::size_t>(layout_.bays);
    return {indexOf(lane) * count, count};
}

IdRange<SlotId> Floor::slotsOf(LaneId lane) const {
    const std::size_t count = static_cast<std::size_t>(layout_.bays) * slotsPerSpot_;
    return {indexOf(lane) * count, count};
}

void Floor::requireRoomFor(std::size_t skus) const {
    if (const std::size_t places = allSlots().size() * layout_.skusPerSlot; skus > places) {
        throw InputError(message("There are too few slots: ", skus, " SKUs need a place, and the floor has ",
                                 places, ". Add aisles, bays or levels, or allow more SKUs per slot."));
    }
}

bool Floor::contains(const Location& location) const {
    return location.aisle >= 0 && location.aisle < aisleCount() && location.bay >= 0 &&
           location.bay < baysPerAisle() && location.level >= 0 && location.level < levelCount();
}

SlotId Floor::slotAt(const Location& location) const {
    const SpotId spot =
        spotsOf(laneAt(location.aisle, location.bay / layout_.bays))[location.bay % layout_.bays];
    return slotsOf(spot)[2 * location.level + (location.side == RackSide::Right ? 1 : 0)];
}

Location Floor::locationOf(SlotId slot) const {
    const SpotId spot = spotOf(slot);
    const Lane& lane = lanes_[laneOf(spot)];
    const auto inSpot = static_cast<int>(indexOf(slot) % slotsPerSpot_);
    return {.aisle = lane.aisle,
            .bay = lane.block * layout_.bays + static_cast<int>(indexOf(spot)) % layout_.bays,
            .side = inSpot % 2 == 0 ? RackSide::Left : RackSide::Right,
            .level = inSpot / 2};
}

int Floor::aisleNearest(Metres x) const {
    auto nearest = std::ranges::lower_bound(aisleX_, x);
    if (nearest == aisleX_.end() || (nearest != aisleX_.begin() && x - *(nearest - 1) < *nearest - x)) {
        --nearest;
    }
    return static_cast<int>(nearest - aisleX_.begin());
}

SpotId Floor::spotAtDepth(LaneId lane, std::size_t bays) const {
    const IdRange<SpotId> spots = spotsOf(lane);
    return spots[entranceCrossAisle(lane) == blockOf(lane) ? bays : spots.size() - 1 - bays];
}

Metres Floor::distance(SpotId a, SpotId b) const {
    const Point from = pointOf(a);
    const Point to = pointOf(b);
    const int block = blockOf(laneOf(a));
    if (laneOf(a) == laneOf(b) || block != blockOf(laneOf(b))) {
        return rectilinear(from, to);
    }
    const Metres byFront = from.y + to.y - 2 * crossAisleY(block);
    const Metres byBack = 2 * crossAisleY(block + 1) - from.y - to.y;
    return std::abs(from.x - to.x) + std::min(byFront, byBack);
}

} // namespace reslot
