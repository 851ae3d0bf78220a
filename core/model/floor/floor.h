#pragma once

#include "core/base/codes.h"
#include "core/base/ids.h"
#include "core/base/units.h"
#include "core/model/floor/shortest_walk.h"

#include <algorithm>

namespace reslot {

enum class RackSide : std::uint8_t { Left, Right };

/// Where a slot is, counted from 0. Bays run on from block to block.
struct Location {
    int aisle = 0;
    int bay = 0;
    RackSide side = RackSide::Left;
    int level = 0;

    bool operator==(const Location&) const = default;
};

struct OwnLocation {
    Location location;
    std::string code;

    bool operator==(const OwnLocation&) const = default;
};

/// A slot that takes more SKUs than the others do.
struct SharedSlot {
    Location location;
    int skus = 0;

    bool operator==(const SharedSlot&) const = default;
};

/// A grid of aisles. Aisles and cross aisles count from 0 here; users see aisles counted from 1.
struct Layout {
    int aisles = 1;
    /// On one side of one aisle in one block.
    int bays = 1;
    int levels = 1;
    int blocks = 1;
    int skusPerSlot = 1;
    /// 0 for no limit.
    Units unitsPerSlot = 0;
    Metres aislePitch = 3;
    Metres bayWidth = 1;
    /// From a cross aisle's centre line to the middle of the first bay.
    Metres endGap = 1;
    int depotAisle = 0;
    int depotCrossAisle = 0;

    /// The lists make it uneven. Where one ends or has a 0, the even measure holds.
    /// From each aisle to the next.
    std::vector<Metres> aisleGaps = {};
    /// From each bay that there is to the next, along the whole aisle.
    std::vector<Metres> bayGaps = {};
    /// Between the racks.
    std::vector<Metres> crossAisleWidths = {};
    /// For blocks with fewer than `bays`. The numbers of the others are skipped.
    std::vector<int> blockBays = {};
    /// For short aisles: the bays, from the front, that have racks. The rest is open floor.
    std::vector<int> aisleBays = {};
    std::vector<std::string> aisleNames = {};
    /// If there are any, the floor has no other slots.
    std::vector<OwnLocation> ownLocations = {};
    std::vector<SharedSlot> sharedSlots = {};

    bool operator==(const Layout&) const = default;
};

/// The geometry of a warehouse. Pickers walk on centre lines; side and level cost no distance.
///
/// Ids ascend by block, then aisle, then bay, so sorted spots come lane by lane, front to back.
class Floor {
public:
    static constexpr std::size_t maxSlots = 2'000'000;

    /// Throws InputError if the layout is too large or its depot is not on it.
    explicit Floor(const Layout& layout);

    const Layout& layout() const { return layout_; }
    int aisleCount() const { return layout_.aisles; }
    int blockCount() const { return layout_.blocks; }
    int levelCount() const { return layout_.levels; }
    int baysPerAisle() const { return layout_.bays * layout_.blocks; }

    IdRange<LaneId> lanes() const { return lanes_.ids(); }
    IdRange<SpotId> spots() const { return spots_.ids(); }
    IdRange<SlotId> allSlots() const { return IdRange<SlotId>(spots_.size() * slotsPerSpot_); }
    IdRange<SpotId> spotsOf(LaneId lane) const;
    IdRange<SlotId> slotsOf(LaneId lane) const;
    IdRange<SlotId> slotsOf(SpotId spot) const { return {indexOf(spot) * slotsPerSpot_, slotsPerSpot_}; }

    SpotId spotOf(SlotId slot) const { return SpotId{static_cast<std::uint32_t>(slot) / slotsPerSpot_}; }
    LaneId laneOf(SpotId spot) const { return spots_[spot].lane; }
    LaneId laneOf(SlotId slot) const { return laneOf(spotOf(slot)); }
    LaneId laneAt(int aisle, int block) const { return idAt<LaneId>(block * layout_.aisles + aisle); }
    int aisleOf(LaneId lane) const { return lanes_[lane].aisle; }
    int blockOf(LaneId lane) const { return lanes_[lane].block; }

    /// The ids cover a full grid, of which an uneven floor has only some.
    bool has(SlotId slot) const { return exists_[slot] != 0; }
    std::size_t slotCount() const { return slotCount_; }
    /// How many SKUs the slot takes.
    int placesIn(SlotId slot) const { return places_.size() == 0 ? layout_.skusPerSlot : places_[slot]; }
    int mostPlacesInASlot() const;
    /// In all the slots that there are.
    std::size_t placeCount() const;
    /// The user's own code for it, or else Reslot's.
    std::string codeOf(SlotId slot) const;
    /// By either kind of code.
    std::optional<SlotId> find(std::string_view code) const;
    std::string aisleName(int aisle) const;
    Metres crossAisleWidth(int crossAisle) const { return 2 * endGapAt(crossAisle) - layout_.bayWidth; }

    bool contains(const Location& location) const;
    SlotId slotAt(const Location& location) const;
    Location locationOf(SlotId slot) const;

    Metres aisleX(int aisle) const { return aisleX_[aisle]; }
    int aisleNearest(Metres x) const;
    Metres crossAisleY(int crossAisle) const { return crossAisleY_[crossAisle]; }
    Metres blockLength(int block) const { return crossAisleY(block + 1) - crossAisleY(block); }
    Point pointOf(SpotId spot) const { return spots_[spot].point; }
    Point pointOf(SlotId slot) const { return pointOf(spotOf(slot)); }
    Point depot() const { return {aisleX(layout_.depotAisle), crossAisleY(layout_.depotCrossAisle)}; }

    AislePoint aislePointOf(SpotId spot) const {
        const int block = blockOf(laneOf(spot));
        return {pointOf(spot), crossAisleY(block), crossAisleY(block + 1)};
    }
    AislePoint aislePointOfDepot() const { return {depot(), depot().y, depot().y}; }

    /// A lane's entrance is the end of it that is nearer to the depot.
    int entranceCrossAisle(LaneId lane) const {
        return blockOf(lane) >= layout_.depotCrossAisle ? blockOf(lane) : blockOf(lane) + 1;
    }
    Point entranceOf(LaneId lane) const {
        return {aisleX(aisleOf(lane)), crossAisleY(entranceCrossAisle(lane))};
    }
    /// The spot that is so many bays in from the lane's entrance.
    SpotId spotAtDepth(LaneId lane, std::size_t bays) const;
    Metres depthOf(SlotId slot) const { return magnitude(pointOf(slot).y - entranceOf(laneOf(slot)).y); }
    Metres distanceFromDepot(LaneId lane) const { return rectilinear(depot(), entranceOf(lane)); }
    Metres distanceFromDepot(SlotId slot) const { return rectilinear(depot(), pointOf(slot)); }
    /// The shortest walk between two spots.
    Metres distance(SpotId a, SpotId b) const { return shortestWalk(aislePointOf(a), pointOf(b)); }

private:
    struct Lane {
        int aisle = 0;
        int block = 0;
    };
    struct Spot {
        Point point;
        LaneId lane{};
    };

    Metres endGapAt(int crossAisle) const;
    void layOutBlock(int block, std::size_t& baysBefore);
    void markSlots();

    Layout layout_;
    std::uint32_t slotsPerSpot_;
    std::vector<Metres> aisleX_;
    std::vector<Metres> crossAisleY_;
    IdVector<LaneId, Lane> lanes_;
    IdVector<SpotId, Spot> spots_;
    IdVector<SlotId, std::uint8_t> exists_;
    std::size_t slotCount_ = 0;
    /// Empty if all slots are alike.
    IdVector<SlotId, int> places_;
    /// In lower case, and numbered as the layout's own locations are.
    CodeIndex ownCodes_;
    IdVector<SlotId, std::uint32_t> ownNumbers_;
};

} // namespace reslot
