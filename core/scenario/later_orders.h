#pragma once

#include "core/scenario/scenario.h"

namespace reslot {

/// The orders of both exports. One that is in both, by its number and its day, counts once. Throws InputError
/// if only one of them has dates, or the later one adds nothing.
OrderSource joinedOrders(const OrderSource& earlier, const OrderSource& later);

} // namespace reslot
