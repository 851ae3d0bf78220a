#pragma once

#include "core/model/floor/site.h"

namespace reslot {

/// The lanes that a storey's racks, walls and doors call for: along each aisle and through each door, and
/// between their ends wherever that saves a real detour. Throws InputError if there would be more than
/// `mostJunctions`.
std::vector<Way> derivedLanesOf(const Building& building, int storey, std::size_t mostJunctions);

} // namespace reslot
