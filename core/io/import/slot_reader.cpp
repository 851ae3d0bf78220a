#include "core/io/import/slot_reader.h"

#include "core/base/words.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/location_collector.h"
#include "core/io/import/pack_levels.h"
#include "core/io/import/sku_collector.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"

#include <cmath>

namespace reslot {
namespace {

/// Adds them to the locations, and gives their codes as those spell them.
std::vector<std::string> binsOf(const TableRows& row, const LocationCells& cells,
                                LocationCollector& locations) {
    if (lowerCase(row[Field::Location]) == lowerCase(reserveCode)) {
        return {std::string(reserveCode)};
    }
    const LocationFacts facts = cells.in(row);
    std::vector<std::string> codes;
    for (const std::string_view bin : binsIn(facts.row.code)) {
        LocationFacts own = facts;
        own.row.code = bin;
        codes.push_back(locations.codeOf(locations.add(std::move(own))));
    }
    return codes;
}

/// One quantity for several bins does not say which holds what.
void addEvenly(SlotList::Row stock, std::span<const std::string> bins, SlotList& list) {
    for (std::size_t left = bins.size(); left > 0; --left) {
        const double share =
            left > 1 ? std::floor(stock.quantity() / static_cast<double>(left)) : stock.quantity();
        list.rows.push_back({stock.sku, bins[bins.size() - left], 0, stock.rowInFile});
        list.rows.back().setQuantity(share);
        stock.setQuantity(stock.quantity() - share);
    }
}

} // namespace

std::shared_ptr<const SlotSource> readSlots(Table& table, const QString& path, const ItemSource* items) {
    table.require(Field::Sku);

    SlotList list;
    list.fileName = table.fileName();
    // Beside an order column, a quantity is what was ordered and not what is in stock.
    list.hasUnits = table.has(Field::Quantity) && !table.has(Field::Order);
    SkuCollector skus;
    LocationCollector locations(table);
    const LocationCells cells(table);
    PackCells packCells(table);
    PackCounter packs(items);
    std::optional<std::string> doubt;
    std::vector<std::string> notes = readListRows(table, Field::Location, [&](const TableRows& row) {
        const std::string_view code = codeIn(row, Field::Sku);
        const Units units = list.hasUnits && !code.empty() ? std::max(unitsIn(row), 0) : 0;
        const std::vector<std::string> bins = binsOf(row, cells, locations);
        if (!code.empty()) { // A list of all locations has rows for the empty ones.
            const SkuId sku = skus.add(code);
            skus.describe(sku, row[Field::Description]);
            SlotList::Row stock{
                sku, {}, packs.piecesIn(units, packCells.in(row), skus.catalog(), sku), row.rowNumber()};
            if (units > 0) {
                stock.setQuantity(exactQuantityIn(row) * (static_cast<double>(stock.units) / units));
            }
            addEvenly(stock, bins, list);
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
    std::ranges::copy(packs.notes(), std::back_inserter(notes));
    const std::shared_ptr<const LocationList> places = std::move(locations).finish({}, notes);
    const PassedOverLocations passedOver(places.get());
    std::erase_if(list.rows, [&](const SlotList::Row& row) { return passedOver.has(row.location); });
    if (std::ranges::all_of(list.rows, &SlotList::Row::isInReserve)) {
        throw InputError(say("%1 has no slots: there are no SKUs below the header.", list.fileName));
    }
    // A SKU that only lies on a dock is not stock to be slotted.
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
