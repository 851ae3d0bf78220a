#pragma once

#include "core/model/floor/floor.h"

namespace reslot {

/// What the user calls each bay of a grid's fullest rack, from the front. With their own codes, that is the
/// part which changes along the rack. A name is empty where the rack has no slot.
std::vector<std::string> bayNamesOf(const Floor& floor);

} // namespace reslot
