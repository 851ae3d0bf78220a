#pragma once

#include "core/simulation/plans/move_plan.h"

namespace reslot {

/// The items that have no pick slot, and for which the list gives the picks expected or a similar SKU.
std::vector<SkuId> newSkusIn(const Setup& setup);

/// Gives each of these SKUs the free slot in which it will be the least work, by its walking, its level and
/// its refills. No other SKU moves, and the targets of the latest sheet's open moves are left free. Throws
/// InputError if there is no SKU, or no slot for any.
MovePlan planPutAway(std::span<const SkuId> skus, const std::shared_ptr<const Setup>& setup,
                     const std::stop_token& stop = {});

} // namespace reslot
