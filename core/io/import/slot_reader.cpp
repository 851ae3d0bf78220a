#include "core/io/import/slot_reader.h"

#include "core/base/words.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/location_collector.h"
#include "core/io/import/sku_collector.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

std::shared_ptr<const SlotSource> readSlots(Table& table, const QString& path) {
    table.require(Field::Sku);

    SlotList list;
    list.fileName = table.fileName();
    // Beside an order column, a quantity is what was ordered and not what is in stock.
    list.hasUnits = table.has(Field::Quantity) && !table.has(Field::Order);
    SkuCollector skus;
    LocationCollector locations(table);
    const LocationCells cells(table);
    std::optional<std::string> doubt;
    std::vector<std::string> notes = readListRows(table, Field::Location, [&](const TableRows& row) {
        const std::string_view code = codeIn(row, Field::Sku);
        const Units units = list.hasUnits && !code.empty() ? std::max(unitsIn(row), 0) : 0;
        const bool isInReserve = lowerCase(row[Field::Location]) == lowerCase(reserveCode);
        const std::string location =
            isInReserve ? std::string(reserveCode) : locations.codeOf(locations.add(cells.in(row)));
        if (!code.empty()) { // A list of all locations has rows for the empty ones.
            list.rows.push_back({skus.add(code), location, units, row.rowNumber()});
            skus.describe(list.rows.back().sku, row[Field::Description]);
        }
        if (!doubt && mayBeThousands(row[Field::Quantity], units)) {
            doubt = rowError(list.fileName, row.rowNumber(), doubtAboutThousands(row[Field::Quantity], units))
                        .what();
        }
    });
    for (const std::optional<std::string>& note : {doubt, cells.sizes().noteOnUnit()}) {
        if (note) {
            notes.push_back(*note);
        }
    }
    const std::shared_ptr<const LocationList> places = std::move(locations).finish({}, notes);
    const PassedOverLocations passedOver(places.get());
    std::erase_if(list.rows, [&](const SlotList::Row& row) { return passedOver.has(row.location); });
    if (std::ranges::all_of(list.rows, &SlotList::Row::isInReserve)) {
        throw InputError(say("%1 has no slots: there are no SKUs below the header.", list.fileName));
    }
    // A SKU that only lies in a location for bulk or on a dock is not stock to be slotted.
    for (SlotList::Row& row : list.rows) {
        row.sku = list.catalog.add(skus.catalog(), row.sku);
    }
    return std::make_shared<const SlotSource>(
        SlotSource{absolutePath(path).toStdString(), std::move(list), places, notes});
}

std::shared_ptr<const SlotSource> readSlots(const QString& path, const Settings& reading) {
    Table table(path, forLists(reading), Expect::Slots);
    return readSlots(table, path);
}

} // namespace reslot
