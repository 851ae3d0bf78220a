#include "core/model/floor/floor.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/floor/location_code.h"

#include <set>

namespace reslot {
namespace {

const Layout& checked(const Layout& layout, const Site* site) {
    const std::int64_t spots = site != nullptr ? static_cast<std::int64_t>(site->spots.size())
                                               : std::int64_t{layout.aisles} * layout.bays * layout.blocks;
    if (const std::int64_t slotCount = 2 * spots * layout.levels;
        slotCount > static_cast<std::int64_t>(Floor::maxSlots)) {
        throw InputError(
            say("The floor would have %1 slots; the limit is %2. Use fewer aisles, bays, blocks or levels.",
                slotCount, Floor::maxSlots));
    }
    return layout;
}

} // namespace

Floor::Floor(const Layout& layout, std::shared_ptr<const Site> site)
    : layout_(checked(layout, site.get())), site_(std::move(site)), slotsPerSpot_(2 * layout.levels) {
    if (site_) {
        layOut(*site_);
    } else {
        layOut(grid_.emplace(layout));
    }
    markSlots();
    places_ = IdVector<SlotId, int>(layout.sharedSlots.empty() ? 0 : allSlots().size(), layout.skusPerSlot);
    for (const SharedSlot& shared : layout.sharedSlots) {
        places_[slotAt(shared.location)] = shared.skus;
    }
}

Floor Floor::withDepotAt(Point bench) const {
    if (site_) {
        Site site = *site_;
        site.start = site.end = site_->walks->junctionNearest(bench);
        site.walks = site_->walks->withEndsOf(site);
        return Floor(layout_, std::make_shared<const Site>(std::move(site)));
    }
    Layout layout = layout_;
    layout.depotAisle = grid().aisleNearest(bench.x);
    for (int crossAisle = 0; crossAisle <= blockCount(); ++crossAisle) {
        if (magnitude(grid().crossAisleY(crossAisle) - bench.y) <
            magnitude(grid().crossAisleY(layout.depotCrossAisle) - bench.y)) {
            layout.depotCrossAisle = crossAisle;
        }
    }
    return Floor(layout);
}

Floor Floor::pickedIn(std::shared_ptr<const ZonedFloor> zoned) const {
    Floor floor = *this;
    for (const SpotId spot : spots()) {
        floor.spots_[spot] = zoned->floorOf(zoned->ofSpot[spot]).spots_[spot];
    }
    for (const LaneId lane : lanes()) {
        floor.lanes_[lane] = zoned->floorOf(zoned->ofSpot[spotsOf(lane)[0]]).lanes_[lane];
    }
    floor.zoning_ = std::move(zoned);
    floor.sweep_ = {};
    floor.laneTree_ = {};
    return floor;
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

void Floor::layOut(const Grid& lines) {
    for (int block = 0; block < lines.blockCount(); ++block) {
        const Metres entranceY = lines.crossAisleY(lines.entranceCrossAisle(block));
        for (int aisle = 0; aisle < lines.aisleCount(); ++aisle) {
            lanes_.append({aisle, block, spots_.size(), lines.bayYs(block).size(), lines.crossAisleY(block),
                           lines.crossAisleY(block + 1), lines.entranceCrossAisle(block) == block,
                           rectilinear(lines.depot(), {lines.aisleX(aisle), entranceY})});
            for (const Metres y : lines.bayYs(block)) {
                const Point point{lines.aisleX(aisle), y};
                const Metres away = rectilinear(lines.depot(), point);
                spots_.append({point, laneAt(aisle, block), y, away, away, magnitude(y - entranceY)});
            }
        }
    }
    usualLaneLength_ = lines.blockLength(0);
}

void Floor::layOut(const Site& site) {
    // Searches scale their heat by it, so it must not vanish where the spots stand far apart.
    constexpr Metres shortestUsualLane = 2;
    Metres allLanes = 0;
    for (const LaneId id : site.lanes.ids()) {
        Lane lane{static_cast<int>(id),
                  0,
                  spots_.size(),
                  site.lanes[id].spotCount,
                  0,
                  site.lanes[id].length,
                  true,
                  std::numeric_limits<Metres>::max()};
        const IdRange<SpotId> spots(lane.firstSpot, lane.spotCount);
        for (const SpotId spot : spots) {
            const Metres out = site.walks->distance(site.startSpot(), spot);
            const Metres half = (out + site.walks->distance(spot, site.endSpot())) / 2;
            spots_.append({site.spots[spot].point, id, site.spots[spot].offset, out, half});
            lane.fromDepot = std::min(lane.fromDepot, half);
        }
        for (const SpotId spot : spots) {
            spots_[spot].depth = spots_[spot].fromDepot - lane.fromDepot;
        }
        lane.isEnteredAtFront = spots_[spots[0]].depth <= spots_[spots[spots.size() - 1]].depth + touching;
        lanes_.append(lane);
        allLanes += lane.to;
    }
    usualLaneLength_ = std::max(allLanes / static_cast<double>(lanes_.size()), shortestUsualLane);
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
    std::optional<std::uint32_t> own =
        layout_.ownLocations.empty() ? std::nullopt : ownCodes_.find(lowerCase(code));
    if (!own && !isGrid()) {
        own = ownCodes_.find(locationKey(code));
    }
    const std::optional<Location> location =
        own ? layout_.ownLocations[*own].location : parseLocationCode(isGrid() ? code : "");
    return location && contains(*location) && has(slotAt(*location)) ? std::optional(slotAt(*location))
                                                                     : std::nullopt;
}

std::string Floor::aisleName(int aisle) const {
    const bool named = aisle < std::ssize(layout_.aisleNames) && !layout_.aisleNames[aisle].empty();
    return named ? layout_.aisleNames[aisle] : std::to_string(aisle + 1);
}

std::size_t Floor::namedAisleCount() const {
    std::set<std::string> names;
    for (int aisle = 0; !isGrid() && aisle < aisleCount(); ++aisle) {
        names.insert(aisleName(aisle));
    }
    return isGrid() ? aisleCount() : names.size();
}

bool Floor::contains(const Location& location) const {
    return location.aisle >= 0 && location.aisle < aisleCount() && location.bay >= 0 &&
           location.bay <
               (isGrid() ? baysPerAisle() : static_cast<int>(lanes_[laneAt(location.aisle, 0)].spotCount)) &&
           location.level >= 0 && location.level < levelCount();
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
            .bay = lane.block * layout_.bays + static_cast<int>(indexOf(spot) - lane.firstSpot),
            .side = inSpot % 2 == 0 ? RackSide::Left : RackSide::Right,
            .level = inSpot / 2};
}

SlotId Floor::nextAlong(SlotId slot, int step) const {
    const auto cellOf = [this](SlotId one) {
        return site_->cells[2 * indexOf(spotOf(one)) + indexOf(one) % 2];
    };
    Location there = locationOf(slot);
    for (there.bay += step; contains(there) && laneOf(slotAt(there)) == laneOf(slot); there.bay += step) {
        const SlotId next = slotAt(there);
        if (isGrid()) {
            return has(next) ? next : noSlot;
        }
        // In a building, the spots of the rack across the aisle may come between.
        if (has(next)) {
            return straight(cellOf(slot).centre, cellOf(next).centre) <=
                           0.75 * (cellOf(slot).width + cellOf(next).width)
                       ? next
                       : noSlot;
        }
    }
    return noSlot;
}

const PickSequence& Floor::givenSequence() const {
    return givenSequence_.get([this] { return givenSequenceOf(*this); });
}

const PickSequence& Floor::sweep() const {
    return sweep_.get([this] { return sequenceAlong(sweepOf(*this), *this); });
}

const LaneTree& Floor::laneTree() const {
    return laneTree_.get([this] { return LaneTree(*this); });
}

} // namespace reslot
