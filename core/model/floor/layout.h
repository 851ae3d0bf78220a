#pragma once

#include "core/base/units.h"

#include <optional>
#include <string>
#include <vector>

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
    /// Its place in the user's pick sequence.
    std::optional<double> sequence = std::nullopt;
    /// The type of slot that its rack gives it.
    std::string type = {};
    /// The pick zone that its rack gives it.
    std::string zone = {};

    bool operator==(const OwnLocation&) const = default;
};

/// A slot that takes another number of SKUs than the others do. A reserve slot takes none to be picked.
struct SharedSlot {
    Location location;
    int skus = 0;

    bool operator==(const SharedSlot&) const = default;
};

/// A grid of aisles. Aisles and cross aisles count from 0 here; users see aisles counted from 1.
///
/// For a building it only numbers the slots: each lane is an aisle, and the measures mean nothing.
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

/// For one of a layout's lists.
template <class T>
T entryOr(const std::vector<T>& list, std::size_t index, T even) {
    return index < list.size() && list[index] > 0 ? list[index] : even;
}

} // namespace reslot
