#pragma once

#include "core/methods/slotting/plan/plan.h"

namespace reslot {

/// Where in its lane a routing rule likes the most picked SKUs.
enum class LaneShape : std::uint8_t { Entrance, BothEnds, FarEnd };

/// Keeps every SKU in its lane, and sorts each lane by the SKUs' costs of depth. For floors on which one
/// open slot is as good as another. `skus` has them all, in the order that settles ties.
Plan arrangeLanes(const Rules& rules, const Plan& plan, std::vector<SkuId> skus,
                  const IdVector<SkuId, float>& depthCosts, LaneShape shape);

} // namespace reslot
