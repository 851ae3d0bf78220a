#include "core/scenario/starting_stock.h"

#include "core/model/errors.h"
#include "core/model/location_code.h"
#include "core/model/text.h"

namespace reslot {
namespace {

std::string whyNoRoom(const Stock& stock, const Catalog& catalog, const Holding& holding) {
    const Layout& layout = stock.floor().layout();
    if (holding.units > stock.freeUnits(holding.slot)) {
        return message("has room for only ", counted(stock.freeUnits(holding.slot), "more unit"), ", not ",
                       holding.units, " (units_per_slot).");
    }
    return message("already holds ", inQuotes(catalog.code(stock.skusIn(holding.slot).front())),
                   ", and a slot takes only ", counted(layout.skusPerSlot, "SKU"), " (skus_per_slot).");
}

} // namespace

Stock stockFromList(const std::shared_ptr<const Floor>& floor, const Catalog& catalog, const SlotList& list,
                    StockKeeping keeping) {
    Stock stock(floor, catalog.size(), keeping);
    for (const SlotList::Row& row : list.rows) {
        const auto refuse = [&](const std::string& cause) {
            return rowError(list.fileName, row.rowInFile,
                            message("location ", locationCode(row.location), " ", cause));
        };
        if (!floor->contains(row.location)) {
            throw refuse(message("is not on the floor, which has ", counted(floor->aisleCount(), "aisle"),
                                 ", ", counted(floor->baysPerAisle(), "bay"), " and ",
                                 counted(floor->levelCount(), "level"), "."));
        }
        const Units units = stock.isCounted() ? row.units : 0;
        const Holding holding{catalog.find(list.catalog.key(row.sku)).value(), floor->slotAt(row.location),
                              units, units};
        if (!stock.fits(holding)) {
            throw refuse(whyNoRoom(stock, catalog, holding));
        }
        stock.put(holding);
    }
    return stock;
}

Stock spreadStock(const std::shared_ptr<const Floor>& floor, std::span<const SkuId> skus,
                  std::span<const SlotId> slotOrder, Units unitsPerSku) {
    const Layout& layout = floor->layout();
    floor->requireRoomFor(skus.size());
    Stock stock(floor, skus.size(), unitsPerSku > 0 ? StockKeeping::Counted : StockKeeping::Uncounted);
    for (std::size_t rank = 0; rank < skus.size(); ++rank) {
        const Holding holding{skus[rank], slotOrder[rank * slotOrder.size() / skus.size()], unitsPerSku,
                              unitsPerSku};
        if (!stock.fits(holding)) {
            throw InputError(message("The starting stock does not fit: ", skus.size(), " SKUs of ",
                                     unitsPerSku, " units each, in ", slotOrder.size(), " slots of ",
                                     layout.unitsPerSlot,
                                     " units. Lower the units per SKU, or raise the units per slot."));
        }
        stock.put(holding);
    }
    return stock;
}

} // namespace reslot
