#include "core/io/import/slot_reader.h"

#include "core/base/words.h"
#include "core/io/import/location_reader.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

std::shared_ptr<const SlotSource> readSlots(Table& table, const QString& path) {
    table.require(Field::Sku);
    table.require(Field::Location);
    SlotList list;
    list.fileName = table.fileName();
    // Beside an order column, a quantity is what was ordered and not what is in stock.
    list.hasUnits = table.has(Field::Quantity) && !table.has(Field::Order);
    SkuCollector skus;
    LocationCollector locations;
    while (table.next()) {
        const std::string& location = locations.codeOf(locations.add(table));
        if (!table[Field::Sku].empty()) { // A list of all locations has rows for the empty ones.
            list.rows.push_back(
                {skus.skuIn(table), location, list.hasUnits ? unitsIn(table) : 0, table.rowNumber()});
        }
    }
    if (list.rows.empty()) {
        throw InputError(say("%1 has no slots: there are no SKUs below the header.", list.fileName));
    }
    list.catalog = std::move(skus).takeCatalog();
    return std::make_shared<const SlotSource>(SlotSource{absolutePath(path).toStdString(), std::move(list),
                                                         std::move(locations).take(), table.notes()});
}

std::shared_ptr<const SlotSource> readSlots(const QString& path, const Settings& reading) {
    Table table(path, forLists(reading), Expect::Slots);
    return readSlots(table, path);
}

} // namespace reslot
