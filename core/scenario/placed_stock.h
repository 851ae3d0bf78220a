#pragma once

#include "core/model/floor/floor.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// The scenario's data without what has no place on the floor: slots that are no racks, and SKUs whose
/// location is not known.
///
/// A list of slots may lack a new SKU, which a plan then gives a free slot. But where the slots are only
/// known from the orders, or all are taken, any slot for it would be made up. What is left out is named in
/// the notes.
Scenario withOnlyPlacedStock(Scenario scenario, const Floor& floor, bool hasReserve,
                             std::vector<std::string>& notes);

/// Whether today's slots are only known from where orders were picked. A location that they do not name may
/// then hold anything.
bool areEmptySlotsUnknown(const Scenario& scenario);

} // namespace reslot
