#pragma once

#include "core/scenario/scenario.h"

namespace reslot {

/// The user's list of items or, for generated orders, one with generated volumes and sizes. Null if there is
/// neither.
std::shared_ptr<const ItemSource> itemsOf(const Scenario& scenario);

/// The items of both lists. For a SKU in both, the later list's values replace the earlier's, where it has
/// any.
ItemSource joinedItems(ItemSource earlier, const ItemSource& later);

} // namespace reslot
