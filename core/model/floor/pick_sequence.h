#pragma once

#include "core/base/ids.h"
#include "core/model/floor/layout.h"

#include <span>

namespace reslot {

class Floor;

/// Each spot's turn, from 0, on a tour that visits them all.
using PickSequence = IdVector<SpotId, std::uint32_t>;

/// The locations' places in the list, in the order in which they are picked: by their sequence numbers, and
/// then by their codes.
std::vector<std::size_t> inPickOrder(std::span<const OwnLocation> locations);

/// The user's own. A spot has the turn of its first location.
PickSequence givenSequenceOf(const Floor& floor);
/// Whether the user's own comes back to a spot after it has left it, as when it goes up one side of an aisle
/// and down the other.
bool returnsToASpot(const Floor& floor);

/// A lane, and the way in which a pick sequence goes through it.
struct LaneTurn {
    LaneId lane{};
    /// Against its offsets.
    bool isBackwards = false;
};

/// From the start, always through the nearest lane that is left. On a grid it winds up one aisle and down the
/// next.
std::vector<LaneTurn> sweepOf(const Floor& floor);
PickSequence sequenceAlong(std::span<const LaneTurn> turns, const Floor& floor);

} // namespace reslot
