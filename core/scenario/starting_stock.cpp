#include "core/scenario/starting_stock.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/floor/location_code.h"

namespace reslot {
namespace {

std::string whyNoRoom(const Stock& stock, const Catalog& catalog, const Holding& holding) {

    if (holding.units > stock.freeUnits(holding.slot)) {
        return say("has room for only %1, not %2 (units_per_slot).",
                   counted(stock.freeUnits(holding.slot), "more unit"), holding.units);
    }
    return say("already holds %1, and a slot takes only %2 (skus_per_slot).",
               inQuotes(catalog.code(stock.skusIn(holding.slot).front())),
               counted(stock.floor().placesIn(holding.slot), "SKU"));
}

std::string whyNotOn(const Floor& floor, std::string_view code) {
    if (!floor.isGrid()) {
        return say("is not in the building.");
    }
    if (!floor.layout().ownLocations.empty()) {
        return say("is not in the list of locations.");
    }
    if (!parseLocationCode(code)) {
        return say("is not on the floor, whose codes are aisle, bay, side and level, as in 03-12-L2. Without "
                   "a layout, Reslot infers a floor from codes of your own.");
    }
    return say("is not on the floor, which has %1 of up to %2 on %3.", counted(floor.aisleCount(), "aisle"),
               counted(floor.baysPerAisle(), "bay"), counted(floor.levelCount(), "level"));
}

} // namespace

Stock stockFromList(const std::shared_ptr<const Floor>& floor, const Catalog& catalog, const SlotList& list,
                    StockKeeping keeping) {
    Stock stock(floor, catalog.size(), keeping);
    for (const SlotList::Row& row : list.rows) {
        if (row.isInReserve()) {
            continue;
        }
        const auto refuse = [&](const std::string& cause) {
            const std::string fault = say("location %1 %2", inQuotes(row.location), cause);
            return row.rowInFile > 0 ? rowError(list.fileName, row.rowInFile, fault)
                                     : InputError(message(list.fileName, ": ", fault));
        };
        const std::optional<SlotId> slot = floor->find(row.location);
        if (!slot) {
            throw refuse(whyNotOn(*floor, row.location));
        }
        if (floor->isReserve(*slot)) {
            continue;
        }
        const Units units = stock.isCounted() ? row.units : 0;
        const Holding holding{catalog.find(list.catalog.key(row.sku)).value(), *slot, units, units};
        if (!stock.fits(holding)) {
            throw refuse(whyNoRoom(stock, catalog, holding));
        }
        stock.put(holding);
    }
    return stock;
}

Stock stockFromPlan(const std::shared_ptr<const Floor>& floor, const IdVector<SkuId, SlotId>& plan,
                    Units unitsPerSku) {
    Stock stock(floor, plan.size(), unitsPerSku > 0 ? StockKeeping::Counted : StockKeeping::Uncounted);
    for (const SkuId sku : plan.ids()) {
        const Holding holding{sku, plan[sku], unitsPerSku, unitsPerSku};
        if (holding.slot == noSlot) {
            continue;
        }
        if (!stock.fits(holding)) {
            throw InputError(say("The starting stock does not fit: %1 SKUs of %2 units each, in %3 slots of "
                                 "%4 units. Lower the units per SKU, or raise the units per slot.",
                                 plan.size(), unitsPerSku, floor->slotCount(), floor->layout().unitsPerSlot));
        }
        stock.put(holding);
    }

    return stock;
}

} // namespace reslot
