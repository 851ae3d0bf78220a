#pragma once

#include "core/model/floor/floor.h"

namespace reslot {

enum class Zone : std::uint8_t { A, B, C };

using Zones = IdVector<SlotId, Zone>;

/// Every slot, nearest lane first and each lane from its entrance: within-aisle storage order.
std::vector<SlotId> slotsLaneByLane(const Floor& floor);

/// Zones A and B take their shares of the slots in within-aisle order, and C takes the rest.
Zones divideIntoZones(const Floor& floor, double shareA, double shareB);

} // namespace reslot
