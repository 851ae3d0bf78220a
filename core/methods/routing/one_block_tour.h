#pragma once

#include "core/methods/routing/stops.h"

namespace reslot {

/// The length of the shortest tour on a grid of one block, by the programme of Ratliff and Rosenthal. Its
/// five states stay in registers, which makes it several times as fast as the programme for any number of
/// blocks.
Metres shortestTourInOneBlock(TourStops stops, const Grid& grid);

} // namespace reslot
