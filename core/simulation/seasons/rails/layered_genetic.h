#pragma once

#include "core/simulation/seasons/rails/rail_policy.h"

namespace reslot {

/// Sardha's DSA. A chromosome has a layer for each period, with the rail of every section at its start, and
/// is judged by the walking of the whole year. Making the policy breeds the year; it then only plays the
/// winner.
///
/// Where the rails overflow, the stock differs from one chromosome to the next and layers cannot be crossed.
/// Such a chromosome dies, and if the first one overflows, nothing is reshuffled.
std::unique_ptr<RailPolicy> makeLayeredGenetic(const RailContext& context);

} // namespace reslot
