#include "core/model/floor/floor.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/floor/location_code.h"

namespace reslot {
namespace {

const Layout& checked(const Layout& layout) {
    const std::int64_t slotCount =
        std::int64_t{2} * layout.aisles * layout.bays * layout.blocks * layout.levels;
    if (slotCount > static_cast<std::int64_t>(Floor::maxSlots)) {
        throw InputError(
            say("The floor would have %1 slots; the limit is %2. Use fewer aisles, bays, blocks or levels.",
                slotCount, Floor::maxSlots));
    }
    if (layout.depotAisle >= layout.aisles) {
        throw InputError(say("The depot is at aisle %1, but the floor has only %2.", layout.depotAisle + 1,
                             counted(layout.aisles, "aisle")));
    }
    if (layout.depotCrossAisle > layout.blocks) {
        throw InputError(say("The depot is on cross aisle %1, but the floor's cross aisles run from 0 to %2.",
                             layout.depotCrossAisle, layout.blocks));
    }
    return layout;
}

template <class T>
T entryOr(const std::vector<T>& list, std::size_t index, T even) {
    return index < list.size() && list[index] > 0 ? list[index] : even;
}

} // namespace

Floor::Floor(const Layout& layout)
    : layout_(checked(layout)), slotsPerSpot_(2 * layout.levels), aisleX_{0}, crossAisleY_{0} {
    for (int aisle = 1; aisle < layout.aisles; ++aisle) {
        aisleX_.push_back(layout.aisleGaps.empty()
                              ? aisle * layout.aislePitch
                              : aisleX_.back() + entryOr(layout.aisleGaps, aisle - 1, layout.aislePitch));
    }
    std::size_t baysBefore = 0;
    for (int block = 0; block < layout.blocks; ++block) {
        layOutBlock(block, baysBefore);
    }
    markSlots();
    places_ = IdVector<SlotId, int>(layout.sharedSlots.empty() ? 0 : allSlots().size(), layout.skusPerSlot);
    for (const SharedSlot& shared : layout.sharedSlots) {
        places_[slotAt(shared.location)] = shared.skus;
    }
}

int Floor::mostPlacesInASlot() const {
    return places_.size() == 0 ? layout_.skusPerSlot : std::ranges::max(places_);
}

std::size_t Floor::placeCount() const {
    std::size_t places = slotCount_ * layout_.skusPerSlot;
    for (const SharedSlot& shared : layout_.sharedSlots) {
        places += shared.skus - layout_.skusPerSlot;
    }
    return places;
}

Metres Floor::endGapAt(int crossAisle) const {
    const Metres width = entryOr(layout_.crossAisleWidths, crossAisle, Metres());
    return width > 0 ? (width + layout_.bayWidth) / 2 : layout_.endGap;
}

void Floor::layOutBlock(int block, std::size_t& baysBefore) {
    const int realBays = std::min(entryOr(layout_.blockBays, block, layout_.bays), layout_.bays);
    std::vector<Metres> ys{crossAisleY(block) + endGapAt(block)};
    for (int bay = 1; bay < layout_.bays; ++bay) {
        ys.push_back(ys.back() +
                     (bay < realBays ? entryOr(layout_.bayGaps, baysBefore + bay - 1, layout_.bayWidth) : 0));
    }
    baysBefore += realBays;
    crossAisleY_.push_back(ys.back() + endGapAt(block + 1));
    for (int aisle = 0; aisle < layout_.aisles; ++aisle) {
        lanes_.append({aisle, block});
        for (const Metres y : ys) {
            spots_.append({{aisleX(aisle), y}, laneAt(aisle, block)});
        }
    }
}

void Floor::markSlots() {
    exists_ = IdVector<SlotId, std::uint8_t>(allSlots().size(), layout_.ownLocations.empty() ? 1 : 0);
    ownNumbers_ = IdVector<SlotId, std::uint32_t>(layout_.ownLocations.empty() ? 0 : allSlots().size());
    for (const OwnLocation& own : layout_.ownLocations) {
        exists_[slotAt(own.location)] = 1;
        ownNumbers_[slotAt(own.location)] = ownCodes_.add(lowerCase(own.code)).number;
    }
    for (const SlotId slot :
         layout_.blockBays.empty() && layout_.aisleBays.empty() ? IdRange<SlotId>(0) : allSlots()) {
        const Location at = locationOf(slot);
        if (at.bay >= entryOr(layout_.aisleBays, at.aisle, baysPerAisle()) ||
            at.bay % layout_.bays >= entryOr(layout_.blockBays, at.bay / layout_.bays, layout_.bays)) {
            exists_[slot] = 0;
        }
    }
    slotCount_ = std::ranges::count(exists_, 1);
}

std::string Floor::codeOf(SlotId slot) const {
    return layout_.ownLocations.empty() || !has(slot) ? locationCode(locationOf(slot))
                                                      : layout_.ownLocations[ownNumbers_[slot]].code;
}

std::optional<SlotId> Floor::find(std::string_view code) const {
    const std::optional<std::uint32_t> own =
        layout_.ownLocations.empty() ? std::nullopt : ownCodes_.find(lowerCase(code));
    const std::optional<Location> location =
        own ? layout_.ownLocations[*own].location : parseLocationCode(code);
    return location && contains(*location) && has(slotAt(*location)) ? std::optional(slotAt(*location))
                                                                     : std::nullopt;
}

std::string Floor::aisleName(int aisle) const {
    const bool named = aisle < std::ssize(layout_.aisleNames) && !layout_.aisleNames[aisle].empty();
    return named ? layout_.aisleNames[aisle] : std::to_string(aisle + 1);
}

IdRange<SpotId> Floor::spotsOf(LaneId lane) const {
    const auto count = static_cast<std::size_t>(layout_.bays);
    return {indexOf(lane) * count, count};
}

IdRange<SlotId> Floor::slotsOf(LaneId lane) const {
    const std::size_t count = static_cast<std::size_t>(layout_.bays) * slotsPerSpot_;
    return {indexOf(lane) * count, count};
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

} // namespace reslot
