#pragma once

#include "core/scenario/setup.h"

namespace reslot {

/// The rules for moves in route. With sizes, a picker cannot carry every SKU to every slot.
Rules carryingRulesFor(const Rules& rules, const Stock& stock, const Settings& settings);

/// Whether the floor has room for more SKUs than there are.
bool hasSpareSlot(const Setup& setup);

/// What keeps the right floor's pickers from moving stock as they go, if the warehouse itself does.
std::optional<std::string> obstacleToMovesInRoute(const Setup& setup);

} // namespace reslot
