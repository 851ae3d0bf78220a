#include "core/io/import/location_cells.h"

#include "core/base/natural_order.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/non_racks.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/csv_cell.h"
#include "core/io/text/numbers.h"
#include "core/model/demand/orders.h"
#include "core/model/floor/floor_settings.h"

#include <QRegularExpression>

#include <cmath>

namespace reslot {
namespace {

/// From columns x, y and z, or from one cell such as "[19.5, 21.0]" or "(19,5; 21,0)".
std::vector<double> coordinatesIn(const TableRows& row) {
    std::vector<double> values;
    for (const Field axis : {Field::X, Field::Y, Field::Z}) {
        if (!isMissing(row[Field::X]) && !isMissing(row[Field::Y]) && !isMissing(row[axis])) {
            values.push_back(numberIn(row, axis, Sign::Any));
        }
    }
    if (!values.empty()) {
        return values;
    }
    static const QRegularExpression atAnyMark(QStringLiteral(R"([\[\]();,\s]+)"));
    static const QRegularExpression notAtDecimalCommas(QStringLiteral(R"(([\[\]();\s]|,\s)+)"));
    static const QRegularExpression commaInANumber(QStringLiteral(R"(\d,\d)"));
    constexpr std::size_t longestCell = 100;
    const QString cell = toQt(row[Field::Coordinates].substr(0, longestCell));
    const bool hasDecimalCommas = cell.contains(commaInANumber) && !cell.contains(u'.') &&
                                  cell.split(notAtDecimalCommas, Qt::SkipEmptyParts).size() > 1;
    for (const QString& part :
         cell.split(hasDecimalCommas ? notAtDecimalCommas : atAnyMark, Qt::SkipEmptyParts)) {
        const std::optional<double> value = parseNumber(part.toStdString(), hasDecimalCommas);
        if (!value || std::abs(*value) > largestMeasure) {
            return {}; // A column called "position" may be anything.
        }
        values.push_back(*value);
    }
    return values;
}

} // namespace

LocationCells::LocationCells(const Table& table)
    : isList_(!table.has(Field::Order)),
      weightUnit_(unitInHeader(table, Field::MaxWeight, vocabulary().weights)), sizes_(table),
      hasSizes_(isList_ &&
                (!table.has(Field::Sku) || (table.has(Field::Depth) && !table.has(Field::Length)))) {
    const Vocabulary::Headers& words = vocabulary().headers;
    const TableShape& shape = table.shape();
    for (std::size_t column = 0; column < shape.header.size() && isList_; ++column) {
        const Phrase name(shape.header[column]);
        // Beside a SKU, a bare status may well be that of its stock.
        const bool isOfTheLocation = words.ofALocation.occursIn(name) || !table.has(Field::Sku);
        const bool isType = words.type.occursIn(name) && (isOfTheLocation || !words.ofAnItem.occursIn(name));
        if (shape.judged.columns.of(Field::LocationType) == column) {
            statusColumns_.push_back(column);
            typeColumns_.push_back(column);
        } else if (!shape.judged.columns.uses(column) &&
                   table.reading()[settingFor(Field::LocationType)] != setting::noColumn &&
                   (isType || (words.status.occursIn(name) && isOfTheLocation))) {
            statusColumns_.push_back(column);
            if (isType) {
                typeColumns_.push_back(column);
            }
        }
    }
}

LocationFacts LocationCells::in(const TableRows& row) const {
    const std::vector<double> at = coordinatesIn(row);
    const bool hasBayOrRack = row.has(Field::Bay) || row.has(Field::Aisle);
    LocationFacts facts{
        {.code = std::string(withoutFormulaGuard(codeIn(row, Field::Location))),
         .position = at.size() >= 2 ? std::optional(LocationList::Position{at[0], at[1]}) : std::nullopt,
         .height = at.size() >= 3 ? std::optional(at[2]) : std::nullopt,
         .zone = std::string(row[Field::Zone]),
         .maxWeight =
             std::min(numberIn(row, Field::MaxWeight) * (weightUnit_ > 0 ? weightUnit_ : 1), largestMeasure),
         .maxVolume = numberIn(row, Field::MaxVolume),
         .parts = {.aisle =
                       std::string(row[row.has(Field::Aisle) || !hasBayOrRack ? Field::Aisle : Field::Rack]),
                   .bay = std::string(row[row.has(Field::Bay) || !hasBayOrRack ? Field::Bay : Field::Rack]),
                   .side = std::string(row[Field::Side]),
                   .level = std::string(row[Field::Level]),
                   .position = std::string(row[Field::Position])},
         .storey = std::string(row[Field::Storey]),
         .pickZone = std::string(row[Field::PickZone])}};
    if (isList_) {
        readUse(row, facts);
        facts.row.places = static_cast<int>(std::clamp<double>(
            parseNumber(row[Field::Places], false).value_or(0), 0, setting::skusPerSlot.most));
        facts.row.sequence = parseNumber(row[Field::Sequence], false);
        facts.row.capacity = static_cast<Units>(
            std::clamp<double>(parseNumber(row[Field::Capacity], row.spelling().hasDecimalComma).value_or(0),
                               0, Orders::maxUnits));
    }
    facts.row.size = hasSizes_ ? sizes_.boxIn(row) : Box();
    // One that only says what the location is for has to make way for one that says what it is.
    for (const std::size_t column : typeColumns_) {
        if (facts.row.type.empty() || vocabulary().values.pickFace.occursIn(Phrase(facts.row.type))) {
            if (!isMissing(row.cell(column))) {
                facts.row.type = row.cell(column);
            }
        }
    }
    if (!isMissing(row[Field::Equipment])) {
        facts.row.type = row[Field::Equipment];
    }
    return facts;
}

void LocationCells::readUse(const TableRows& row, LocationFacts& facts) const {
    const Vocabulary::Values& words = vocabulary().values;
    // A reason for a block, or its direction, stands in place of a yes.
    facts.row.isBlocked = yesOrNo(row[Field::Blocked]).value_or(!isMissing(row[Field::Blocked])) ||
                          !yesOrNo(row[Field::Active]).value_or(true);
    if (!yesOrNo(row[Field::Pickable]).value_or(true) || Phrase(row[Field::Zone]).whole == u"reserve") {
        facts.use = LocationUse::Reserve;
    }
    for (const std::size_t column : statusColumns_) {
        const Phrase value(row.cell(column));
        facts.row.isBlocked =
            facts.row.isBlocked || (words.closed.occursIn(value) && !value.whole.startsWith(u"notblocked"));
        if (words.pickFace.occursIn(value)) {
            continue;
        }
        if (words.reserve.occursIn(value)) {
            facts.use = LocationUse::Reserve;
        } else if (words.notARack.occursIn(value) && !words.closed.occursIn(value)) {
            facts.use = LocationUse::NotARack;
        }
    }
}

std::vector<std::string_view> binsIn(std::string_view cell) {
    for (const std::string_view separator : {";", ",", "|", "\n", "&", "+", " / "}) {
        std::vector<std::string_view> bins;
        for (std::size_t start = 0, end = cell.find(separator);
             end != std::string_view::npos || !bins.empty(); end = cell.find(separator, start)) {
            bins.push_back(trimmed(cell.substr(start, end - start)));
            if (end == std::string_view::npos) {
                break;
            }
            start = end + separator.size();
        }
        std::erase(bins, "");
        // "Aisle 3, bay 2" is one location, and so is "3, 12".
        const auto isLikeTheFirst = [&](std::string_view bin) {
            return !isNumber(bin) && formOf(bin) == formOf(bins.front()) &&
                   formOf(bin).find('9') != std::string::npos && bin.find(' ') == std::string_view::npos;
        };
        if (bins.size() > 1 && std::ranges::all_of(bins, isLikeTheFirst)) {
            return bins;
        }
    }
    return {cell};
}

} // namespace reslot
