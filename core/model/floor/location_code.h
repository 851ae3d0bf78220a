#pragma once

#include "core/model/floor/floor.h"

#include <optional>
#include <string>
#include <string_view>

namespace reslot {

/// Aisle, bay, side and level, counted from 1: "03-12-L2".
std::string locationCode(const Location& location);

/// Reads a location code, with or without leading zeros and in either letter case.
std::optional<Location> parseLocationCode(std::string_view code);

/// In lower case, and with the zeros that Reslot would write if it is in Reslot's own form.
std::string locationKey(std::string_view code);

} // namespace reslot
