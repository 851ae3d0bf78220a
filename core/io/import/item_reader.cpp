#include "core/io/import/item_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/sku_collector.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

namespace {

/// By the row's own unit, or else the header's; 0 if neither names one.
double unitOf(const TableRows& row, Field unitField, const UnitNames& names, double inHeader) {
    const std::optional<double> size = row[unitField].empty() ? inHeader : names.sizeIn(row[unitField]);
    if (!size) {
        throw BadRow(say("%1 under %2 is no unit that Reslot knows.", inQuotes(row[unitField]),
                         inQuotes(row.headerOf(unitField))));
    }
    return *size;
}

} // namespace

std::shared_ptr<const ItemSource> readItems(Table& table, const QString& path) {
    ItemSource items{.path = absolutePath(path).toStdString(), .catalog = {}, .items = {}};
    SkuCollector skus;
    const double weightUnit = unitInHeader(table, Field::Weight, vocabulary().weights);
    const double volumeUnit = unitInHeader(table, Field::Volume, vocabulary().volumes);
    bool isConverted = false;
    items.notes = readListRows(table, Field::Sku, [&](const TableRows& row) {
        Item item{numberIn(row, Field::Weight), numberIn(row, Field::Volume), std::string(row[Field::Class]),
                  flagIn(row, Field::Pinned)};
        if (const double unit =
                item.weight > 0 ? unitOf(row, Field::WeightUnit, vocabulary().weights, weightUnit) : 0;
            unit > 0 && unit != 1) {
            item.weight = std::min(item.weight * unit, largestMeasure);
            isConverted = true;
        }
        // Volumes stay in the first one's unit, in which the user gives the limit of a slot.
        if (const double unit =
                item.volume > 0 ? unitOf(row, Field::VolumeUnit, vocabulary().volumes, volumeUnit) : 0;
            unit > 0) {
            items.volumeUnit = items.volumeUnit > 0 ? items.volumeUnit : unit;
            item.volume = std::min(item.volume * (unit / items.volumeUnit), largestMeasure);
        }
        const SkuId sku = skus.add(codeIn(row, Field::Sku));
        skus.describe(sku, row[Field::Description]);
        if (indexOf(sku) == items.items.size()) {
            items.items.append(item);
        } else if (item != items.items[sku]) {
            throw BadRow(say("%1 was listed before, with other values.", inQuotes(row[Field::Sku])));
        }
    });
    if (items.items.size() == 0) {
        throw InputError(say("%1 has no items below its header.", table.fileName()));
    }
    items.catalog = std::move(skus).takeCatalog();
    if (isConverted) {
        items.notes.push_back(say("The weights in %1 were converted to kilograms.", table.fileName()));
    }
    return std::make_shared<const ItemSource>(std::move(items));
}

std::shared_ptr<const ItemSource> readItems(const QString& path, const Settings& reading) {
    Table table(path, forLists(reading), Expect::Skus);
    return readItems(table, path);
}

} // namespace reslot
