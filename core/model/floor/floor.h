#pragma once

#include "core/base/codes.h"
#include "core/base/lazy.h"
#include "core/model/floor/grid.h"
#include "core/model/floor/lane_tree.h"
#include "core/model/floor/pick_sequence.h"
#include "core/model/floor/pick_zones.h"
#include "core/model/floor/site.h"

#include <algorithm>
#include <stdexcept>

namespace reslot {

/// A warehouse's slots, the spots and lanes that they are picked from, and the walks between those. It is a
/// plain grid or a building. Side and level cost no distance.
///
/// Ids ascend by lane, and within one by offset. A grid's lanes ascend by block, then aisle.
class Floor {
public:
    static constexpr std::size_t maxSlots = 2'000'000;

    /// Throws InputError if the layout is too large or its depot is not on it. With a site, it only numbers
    /// that building's slots.
    explicit Floor(const Layout& layout, std::shared_ptr<const Site> site = nullptr);

    /// The same floor, with tours that start and end at the junction nearest to that point of the plan.
    Floor withDepotAt(Point bench) const;
    /// The same floor as it is picked in zones: each spot's distance from the depot is then that from its
    /// zone's bench, and each search sees that.
    Floor pickedIn(std::shared_ptr<const ZonedFloor> zoned) const;
    /// Null unless it is picked in zones.
    const ZonedFloor* zoning() const { return zoning_.get(); }

    bool isGrid() const { return site_ == nullptr; }
    /// For a building this is a bug, and throws.
    const Grid& grid() const {
        return grid_ ? *grid_ : throw std::logic_error("a building was taken for a grid");
    }
    /// Null for a grid.
    const std::shared_ptr<const Site>& site() const { return site_; }

    const Layout& layout() const { return layout_; }
    int aisleCount() const { return layout_.aisles; }
    int blockCount() const { return layout_.blocks; }
    int levelCount() const { return layout_.levels; }
    /// In the longest.
    int baysPerAisle() const { return layout_.bays * layout_.blocks; }

    IdRange<LaneId> lanes() const { return lanes_.ids(); }
    IdRange<SpotId> spots() const { return spots_.ids(); }
    IdRange<SlotId> allSlots() const { return IdRange<SlotId>(spots_.size() * slotsPerSpot_); }
    IdRange<SpotId> spotsOf(LaneId lane) const { return {lanes_[lane].firstSpot, lanes_[lane].spotCount}; }
    IdRange<SlotId> slotsOf(LaneId lane) const {
        return {lanes_[lane].firstSpot * slotsPerSpot_, lanes_[lane].spotCount * slotsPerSpot_};
    }
    IdRange<SlotId> slotsOf(SpotId spot) const { return {indexOf(spot) * slotsPerSpot_, slotsPerSpot_}; }

    SpotId spotOf(SlotId slot) const { return SpotId{static_cast<std::uint32_t>(slot) / slotsPerSpot_}; }
    LaneId laneOf(SpotId spot) const { return spots_[spot].lane; }
    LaneId laneOf(SlotId slot) const { return laneOf(spotOf(slot)); }
    LaneId laneAt(int aisle, int block) const { return idAt<LaneId>(block * layout_.aisles + aisle); }
    int aisleOf(LaneId lane) const { return lanes_[lane].aisle; }
    int blockOf(LaneId lane) const { return lanes_[lane].block; }

    /// The ids cover both sides and all levels of every spot, of which a floor may have only some.
    bool has(SlotId slot) const { return exists_[slot] != 0; }
    std::size_t slotCount() const { return slotCount_; }
    /// How many SKUs the slot takes.
    int placesIn(SlotId slot) const { return places_.size() == 0 ? layout_.skusPerSlot : places_[slot]; }
    int mostPlacesInASlot() const;
    /// It holds stock that is not picked on tours.
    bool isReserve(SlotId slot) const { return placesIn(slot) == 0; }
    std::size_t reserveSlotCount() const {
        return std::ranges::count(layout_.sharedSlots, 0, &SharedSlot::skus);
    }
    std::size_t pickSlotCount() const { return slotCount_ - reserveSlotCount(); }
    /// In all the slots that there are.
    std::size_t placeCount() const;
    /// The user's own code for it, or else Reslot's.
    std::string codeOf(SlotId slot) const;
    /// By the user's own code or, on a grid, by Reslot's.
    std::optional<SlotId> find(std::string_view code) const;
    std::string aisleName(int aisle) const;
    /// As users count them: in a building, lanes of one name are one aisle.
    std::size_t namedAisleCount() const;

    bool contains(const Location& location) const;
    SlotId slotAt(const Location& location) const;
    Location locationOf(SlotId slot) const;
    /// On the same side and level of its lane, a `step` of 1 or -1 further on. noSlot if the rack ends there.
    SlotId nextAlong(SlotId slot, int step) const;

    Point pointOf(SpotId spot) const { return spots_[spot].point; }
    Point pointOf(SlotId slot) const { return pointOf(spotOf(slot)); }
    /// Where tours start.
    Point depot() const { return site_ ? site_->start : grid().depot(); }

    /// How far along its lane a spot is. On a grid it is its y.
    Metres offsetOf(SpotId spot) const { return spots_[spot].offset; }
    bool isAnEndOf(LaneId lane, Metres offset) const {
        return offset == lanes_[lane].from || offset == lanes_[lane].to;
    }
    Metres lengthOf(LaneId lane) const { return lanes_[lane].to - lanes_[lane].from; }
    /// Of a grid's first block, or the average of a building's lanes.
    Metres usualLaneLength() const { return usualLaneLength_; }
    bool isNarrow(LaneId lane) const { return site_ && site_->lanes[lane].isNarrow; }

    /// The spot that is so many bays in from the lane's entrance, which is the end of it that is nearer to
    /// the depot.
    SpotId spotAtDepth(LaneId lane, std::size_t bays) const {
        return spotsOf(lane)[lanes_[lane].isEnteredAtFront ? bays : lanes_[lane].spotCount - 1 - bays];
    }
    /// How much further from the depot it is than its lane. In a one-way lane, all are equally far.
    Metres depthOf(SlotId slot) const { return spots_[spotOf(slot)].depth; }
    Metres distanceFromDepot(LaneId lane) const { return lanes_[lane].fromDepot; }
    /// Half of a tour to it alone.
    Metres distanceFromDepot(SlotId slot) const { return spots_[spotOf(slot)].fromDepot; }

    /// These three are shortest walks. In a building the way back may be another.
    Metres distance(SpotId from, SpotId to) const {
        return site_ ? site_->walks->distance(from, to) : shortestWalk(aislePointOf(from), pointOf(to));
    }
    Metres fromStart(SpotId spot) const { return spots_[spot].fromStart; }
    Metres toEnd(SpotId spot) const { return 2 * spots_[spot].fromDepot - spots_[spot].fromStart; }
    /// Only on a grid.
    AislePoint aislePointOf(SpotId spot) const {
        return grid().aislePointOf(pointOf(spot), blockOf(laneOf(spot)));
    }

    /// These three are worked out when they are first asked for.
    const PickSequence& givenSequence() const;
    const PickSequence& sweep() const;
    const LaneTree& laneTree() const;

private:
    struct Lane {
        int aisle = 0;
        int block = 0;
        std::size_t firstSpot = 0;
        std::size_t spotCount = 0;
        /// The offsets of its ends.
        Metres from = 0;
        Metres to = 0;
        bool isEnteredAtFront = true;
        Metres fromDepot = 0;
    };
    struct Spot {
        Point point;
        LaneId lane{};
        Metres offset = 0;
        Metres fromStart = 0;
        Metres fromDepot = 0;
        Metres depth = 0;
    };

    void layOut(const Grid& lines);
    void layOut(const Site& site);
    void markSlots();

    Layout layout_;
    std::optional<Grid> grid_;
    std::shared_ptr<const Site> site_;
    std::shared_ptr<const ZonedFloor> zoning_;
    std::uint32_t slotsPerSpot_;
    IdVector<LaneId, Lane> lanes_;
    IdVector<SpotId, Spot> spots_;
    Metres usualLaneLength_ = 0;
    IdVector<SlotId, std::uint8_t> exists_;
    std::size_t slotCount_ = 0;
    /// Empty if all slots are alike.
    IdVector<SlotId, int> places_;
    /// In lower case, and numbered as the layout's own locations are.
    CodeIndex ownCodes_;
    IdVector<SlotId, std::uint32_t> ownNumbers_;
    Lazy<PickSequence> givenSequence_;
    Lazy<PickSequence> sweep_;
    Lazy<LaneTree> laneTree_;
};

} // namespace reslot
