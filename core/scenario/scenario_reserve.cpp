#include "core/scenario/scenario_reserve.h"

#include "core/scenario/scenario_sizes.h"
#include "core/scenario/slot_types.h"

#include <algorithm>

namespace reslot {

std::vector<const LocationList::Row*> reserveRowsOf(const Scenario& scenario) {
    std::vector<const LocationList::Row*> rows;
    for (const LocationList* list :
         {scenario.locations.get(), scenario.slotSource ? scenario.slotSource->locations.get() : nullptr}) {
        if (list == nullptr) {
            continue;
        }
        for (const std::vector<LocationList::Row>* some : {&list->rows, &list->reserveElsewhere}) {
            for (const LocationList::Row& row : *some) {
                if (row.isReserve) {
                    rows.push_back(&row);
                }
            }
        }
    }
    return rows;
}

Reserve reserveLocationsOf(const Scenario& scenario, const Floor& floor, const SlotKinds& slotKinds) {
    Reserve reserve;
    const std::vector<const LocationList::Row*> rows = reserveRowsOf(scenario);
    const bool hasKinds = slotKinds.ids.size() > 0;
    const std::vector<SlotType> types =
        hasKinds && !rows.empty() ? slotTypesIn(scenario.settings) : std::vector<SlotType>();
    for (const LocationList::Row* row : rows) {
        Reserve::Location location{
            row->code,
            floor.find(row->code).value_or(noSlot),
            {.size = row->size, .loadLimit = row->maxWeight, .capacity = row->capacity},
            row->isBlocked};
        if (location.slot != noSlot && hasKinds) {
            location.kind = slotKinds.kinds[slotKinds.ids[location.slot]];
        } else if (const SlotType* type = slotTypeCalled(row->type, types);
                   type != nullptr && !row->size.isKnown()) {
            location.kind = {.type = type->name,
                             .size = type->size,
                             .loadLimit = row->maxWeight > 0 ? row->maxWeight : type->loadLimit,
                             .capacity = row->capacity};
        }
        reserve.add(std::move(location));
    }
    return reserve;
}

void putStockIn(Reserve& reserve, const SlotList& list, const Catalog& catalog) {
    for (const SlotList::Row& row : list.rows) {
        if (const std::optional<ReserveId> location = reserve.find(row.location)) {
            reserve.put({*location, catalog.find(list.catalog.key(row.sku)).value_or(noSku),
                         list.hasUnits ? std::optional(row.quantity()) : std::nullopt});
        }
    }
}

SlotList withoutReserveStock(const SlotList& list, const Reserve& reserve, const Catalog& kept) {
    SlotList picked{.fileName = list.fileName, .catalog = {}, .rows = {}, .hasUnits = list.hasUnits};
    for (SlotList::Row row : list.rows) {
        if (!reserve.find(row.location)) {
            row.sku = picked.catalog.add(list.catalog, row.sku);
            picked.rows.push_back(std::move(row));
        }
    }
    for (const SkuId sku : list.catalog.skus()) {
        if (const std::string_view key = list.catalog.key(sku); !picked.catalog.find(key) && kept.find(key)) {
            picked.rows.push_back({picked.catalog.add(list.catalog, sku), std::string(reserveCode)});
        }
    }
    return picked;
}

Scenario withoutReserveStock(Scenario scenario, const Reserve& reserve, bool haveSizes) {
    if (!reserve.hasAddresses()) {
        return scenario;
    }
    const Catalog none;
    const Catalog& kept = haveSizes && scenario.orders ? scenario.orders->orders.catalog() : none;
    if (scenario.slotSource) {
        SlotSource source = *scenario.slotSource;
        source.list = withoutReserveStock(source.list, reserve, kept);
        scenario.slotSource = std::make_shared<const SlotSource>(std::move(source));
    }
    for (const ComparedRun comparedRun : bothRuns) {
        if (std::shared_ptr<const SlotList>& plan = scenario.plans[comparedRun]) {
            plan = std::make_shared<const SlotList>(withoutReserveStock(*plan, reserve, kept));
        }
    }
    return scenario;
}

std::optional<SlotId> pickSlotCalled(std::string_view code, const Floor& floor) {
    const std::optional<SlotId> slot = floor.find(code);
    return slot && floor.isReserve(*slot) ? std::nullopt : slot;
}

} // namespace reslot
