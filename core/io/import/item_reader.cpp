#include "core/io/import/item_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/size_cells.h"
#include "core/io/import/sku_collector.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/numbers.h"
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

/// In kilograms, from a cell such as "500 g".
std::optional<double> weightWithItsUnitIn(const TableRows& row) {
    const auto [digits, unit] = numberAndUnitIn(row[Field::Weight]);
    const std::optional<double> kilograms = unit.empty() ? std::nullopt : vocabulary().weights.sizeIn(unit);
    const std::optional<double> number =
        kilograms ? parseNumber(digits, row.spelling().hasDecimalComma) : std::nullopt;
    return kilograms && number && *number >= 0 ? std::optional(std::min(*number * *kilograms, largestMeasure))
                                               : std::nullopt;
}

/// 0 if the cell holds none.
Units countIn(const TableRows& row, Field field) {
    const double count = parseNumber(row[field], row.spelling().hasDecimalComma).value_or(0);
    return count >= 1 && count <= Orders::maxUnits ? static_cast<Units>(count) : 0;
}

Packing packingIn(const TableRows& row, const SizeCells& sizes) {
    return {sizes.boxIn(row), countIn(row, Field::CaseUnits), sizes.caseIn(row),
            yesOrNo(row[Field::MayLie]).value_or(false)};
}

std::string groupIn(const TableRows& row, Field field) {
    return isMissing(row[field]) ? "" : std::string(row[field]);
}

/// A list may have a row for each pack level. The smallest is the unit.
bool takeOtherPackLevel(const Item& other, Item& known) {
    Item alike = other;
    std::tie(alike.packing, alike.family, alike.look, alike.isSturdy) =
        std::tie(known.packing, known.family, known.look, known.isSturdy);
    if (alike != known && other.packing.unit == known.packing.unit) {
        return false;
    }
    if (other.packing.unit.isKnown() &&
        (!known.packing.unit.isKnown() || other.packing.unit.litres() < known.packing.unit.litres())) {
        known = other;
    }
    return true;
}

} // namespace

std::shared_ptr<const ItemSource> readItems(Table& table, const QString& path) {
    ItemSource items{.paths = {absolutePath(path).toStdString()}, .catalog = {}, .items = {}};
    SkuCollector skus;
    const double weightUnit = unitInHeader(table, Field::Weight, vocabulary().weights);
    const double volumeUnit = unitInHeader(table, Field::Volume, vocabulary().volumes);
    bool isConverted = false;
    const SizeCells sizes(table);
    items.notes = readListRows(table, Field::Sku, [&](const TableRows& row) {
        const std::optional<double> namedWeight = weightWithItsUnitIn(row);
        Item item{namedWeight ? *namedWeight : numberIn(row, Field::Weight),
                  numberIn(row, Field::Volume),
                  std::string(row[Field::Class]),
                  flagIn(row, Field::Pinned),
                  packingIn(row, sizes),
                  groupIn(row, Field::Family),
                  groupIn(row, Field::LookAlike),
                  yesOrNo(row[Field::Sturdy]).value_or(false),
                  countIn(row, Field::PalletUnits),
                  numberIn(row, Field::PicksPerWeek),
                  skuKey(groupIn(row, Field::SimilarSku))};
        if (const double unit = item.weight > 0 && !namedWeight
                                    ? unitOf(row, Field::WeightUnit, vocabulary().weights, weightUnit)
                                    : 0;
            unit > 0 && unit != 1) {
            item.weight = std::min(item.weight * unit, largestMeasure);
            isConverted = true;
        }
        // Volumes stay in the first one's unit, in which the user gives the limit of a slot.
        if (const double unit =
                item.volume > 0 ? unitOf(row, Field::VolumeUnit, vocabulary().volumes, volumeUnit) : 0;
            unit > 0) {
            if (items.volumeUnit <= 0) {
                items.volumeUnit = unit;
            }
            item.volume = std::min(item.volume * (unit / items.volumeUnit), largestMeasure);
        }
        const SkuId sku = skus.add(codeIn(row, Field::Sku));
        skus.describe(sku, row[Field::Description]);
        if (indexOf(sku) == items.items.size()) {
            items.items.append(item);
        } else if (!takeOtherPackLevel(item, items.items[sku])) {
            throw BadRow(say("%1 was listed before, with other values.", inQuotes(row[Field::Sku])));
        }
    });
    if (items.items.size() == 0) {
        throw InputError(say("%1 has no items below its header.", table.fileName()));
    }
    items.catalog = std::move(skus).takeCatalog();
    if (const std::optional<std::string> guess = sizes.noteOnUnit()) {
        items.notes.push_back(*guess);
    }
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
