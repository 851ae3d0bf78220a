#pragma once

#include "core/methods/in_route/payback/move_pricer.h"

namespace reslot {

/// These two are asked before the move is made. Metres are only named where they are real, and make the case.
Reason reasonToGrant(const MovePricer& pricer, SkuId sku, SlotId to, Metres walkingSaved);
Reason reasonToEvict(const MovePricer& pricer, SkuId cold, SkuId waiting);

} // namespace reslot
