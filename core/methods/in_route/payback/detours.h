#pragma once

#include "core/methods/in_route/payback/tour_planner.h"

namespace reslot {

/// The slot that would let a tour grant the best wish, net of the detour: room in a lane for a SKU that it
/// passes, or a SKU for room that it passes. noSlot if none is worth it.
SlotId bestDetour(const PaybackState& state, const TourAhead& tour, const DetourTo& detourTo);

} // namespace reslot
