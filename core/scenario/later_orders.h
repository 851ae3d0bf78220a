#pragma once

#include "core/scenario/scenario.h"

namespace reslot {

/// The orders of both exports. One that is in both, by its number and its day, counts once. Throws InputError
/// if only one of them has dates, or the later one adds nothing.
OrderSource joinedOrders(const OrderSource& earlier, const OrderSource& later);

/// How many of the log's orders are among the others, by their numbers.
std::size_t sharedOrderCount(const Orders& log, const Orders& orders);

/// The orders, with where, when and by whom the log says that they were picked. They keep their own times and
/// quantities. What only the log has is added.
OrderSource withPickLog(const OrderSource& orders, const OrderSource& log);

} // namespace reslot
