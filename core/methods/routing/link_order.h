#pragma once

#include "core/model/floor/site.h"

#include <vector>

namespace reslot {

/// The links that can be reached from the start, in an order that keeps the frontier small: the junctions
/// that have some of their links behind them, and some still to come. Empty if no order was found that keeps
/// it within so many.
std::vector<std::size_t> linksBySmallFrontier(const LaneNetwork& network, std::size_t widestFrontier);

} // namespace reslot
