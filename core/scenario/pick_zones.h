#pragma once

#include "core/model/floor/floor.h"
#include "core/scenario/scenario.h"

#include <string>
#include <vector>

namespace reslot {

/// The parts of a floor that have pickers of their own.
struct PickZones {
    /// In natural order. Empty if no location names a zone; otherwise an empty name stands for the rest, if
    /// there is any.
    std::vector<std::string> names;
    /// Places among the names.
    IdVector<SlotId, std::uint32_t> ofSlot;

    std::string_view nameOf(SlotId slot) const {
        return names.empty() ? std::string_view() : names[ofSlot[slot]];
    }
};

/// A rack's own zone goes first, and then the list's. A zone that items name as their class is no pick zone.
PickZones pickZonesOf(const Scenario& scenario, const Floor& floor);

} // namespace reslot
