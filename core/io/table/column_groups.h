#pragma once

#include "core/io/table/table_shape.h"

namespace reslot {

/// Each of these finds columns that only mean something beside others. What the user has chosen stays.

/// A size or a colour is part of the SKU if one code comes with several of them, and not all from one bin.
void findVariants(TableShape& shape, const Settings& reading);

/// It must show a time of day, since a bare due date is as often that of a payment.
void findDueTime(TableShape& shape, const Settings& reading);

/// In a pick log, the time that changes within an order is the pick's, and one that does not is the order's.
void findPickTime(TableShape& shape, const Settings& reading);

/// Three headers that differ only in a last L, W and H are a size.
void findSizeByInitials(TableShape& shape, const Settings& reading);

/// "Capacity (kg)" is a weight limit, and no number of units.
void sortOutCapacity(TableShape& shape, const Settings& reading);

} // namespace reslot
