#pragma once

#include "core/simulation/seasons/rails/rail_policy.h"

namespace reslot {

/// Reslot's own policy on rails. It judges every choice by the nearest-neighbour tours of a forecast.
///
/// A delivery goes wherever those tours are shortest. For a reshuffle it packs the stock, each product in one
/// piece, into every likely set of aisles, improves on the best of these and on the rails as they are, and
/// carries the result out only if that saves more, on lists that the search has not seen, than its own route
/// takes.
std::unique_ptr<RailPolicy> makeRailSearch(const RailContext& context);

} // namespace reslot
