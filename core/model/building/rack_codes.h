#pragma once

#include "core/model/building/building.h"

namespace reslot {

/// A slot of a rack, counted from 0.
struct RackSlot {
    int bay = 0;
    int place = 0;
    int level = 0;
};

/// Among the rack's listed codes.
inline std::size_t indexIn(const part::Rack& rack, RackSlot slot) {
    return (static_cast<std::size_t>(slot.bay) * rack.places + slot.place) * rack.levels + slot.level;
}

/// Empty if there is no such slot.
///
/// A pattern is text with {aisle}, {bay}, {level} and {place} in it. {bay:2} has at least two digits,
/// {level:A} counts in letters, and {level:0} from zero. So in aisle A05, "{aisle}-{bay:2}-{level:A}" gives
/// A05-01-A.
std::string codeOf(const part::Rack& rack, std::string_view aisle, RackSlot slot);

/// None if the rack's pattern names each of its slots differently.
std::optional<std::string> whatIsWrongWithCodesOf(const part::Rack& rack);

/// A pattern for the racks on one side of an aisle.
std::string usualCodesFor(bool isOnTheRight, std::string_view aisle = "{aisle}");

} // namespace reslot
