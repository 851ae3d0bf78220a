#pragma once

#include "core/model/floor/floor.h"

namespace reslot::test {

/// Path geometry worked out from a layout's definition alone, as a second opinion on the routers.

/// The length of a closed path from the depot, or -1 if it leaves the centre lines or is not closed.
Metres lengthOnCentreLines(const Layout& layout, const std::vector<Point>& path);

/// The metres walked at each moment that the path passes the point along its aisle.
std::vector<Metres> passingsOf(const std::vector<Point>& path, Point point);

} // namespace reslot::test
