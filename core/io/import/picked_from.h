#pragma once

#include "core/io/import/location_collector.h"
#include "core/io/import/order_log.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Today's slots from orders that say where each line was picked: each SKU in the rack where it was picked
/// last. Null if none was.
std::shared_ptr<const SlotSource> slotsPickedFrom(const OrderLog& log, const Catalog& catalog,
                                                  LocationCollector locations);

} // namespace reslot
