#pragma once

#include "core/model/floor/floor.h"
#include "core/model/rules/reserve.h"
#include "core/scenario/scenario.h"

namespace reslot {

struct SlotKinds;

/// The locations that the list of locations, or that of the stock, calls reserve. One may come twice.
std::vector<const LocationList::Row*> reserveRowsOf(const Scenario& scenario);

/// The reserve, still empty. `slotKinds` are those of the floor, and are empty if no slot has a size.

Reserve reserveLocationsOf(const Scenario& scenario, const Floor& floor, const SlotKinds& slotKinds);
void putStockIn(Reserve& reserve, const SlotList& list, const Catalog& catalog);

/// Only the list's pick slots. A SKU of `kept` that has none of those is listed as RESERVE.
SlotList withoutReserveStock(const SlotList& list, const Reserve& reserve, const Catalog& kept);
/// The same for the scenario's slots and plans. With sizes, an ordered SKU that is only in reserve is kept.
Scenario withoutReserveStock(Scenario scenario, const Reserve& reserve, bool haveSizes);

/// None for a code that is not on the floor, or is in the reserve.
std::optional<SlotId> pickSlotCalled(std::string_view code, const Floor& floor);

} // namespace reslot
