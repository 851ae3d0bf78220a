#pragma once

#include "core/model/floor/floor.h"
#include "core/model/size_settings.h"

namespace reslot {

struct SlotType {
    std::string name;
    Box size = {};
    /// In kilograms; 0 for none.
    double loadLimit = 0;
    /// None where the general time holds.
    std::optional<Seconds> pick = std::nullopt;
    std::optional<Seconds> refill = std::nullopt;
};

/// Reslot's four, and the user's own, which may replace them. Throws InputError if one of those cannot be
/// read.
std::vector<SlotType> slotTypesIn(const Settings& settings);

/// In any letter case, with or without spaces, and in the plural. Null if there is none.
const SlotType* slotTypeCalled(std::string_view name, std::span<const SlotType> types);

/// One entry of the setting `slot_types`.
struct TypeAssignment {
    std::string_view type;
    /// A code, a pattern of codes, "level 1" or "levels 2-4".
    std::string_view where;

    /// Throws InputError if it has no '='.
    static TypeAssignment from(std::string_view entry);
    std::vector<SlotId> slotsOn(const Floor& floor) const;
};

} // namespace reslot
