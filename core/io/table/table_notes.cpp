#include "core/io/table/table_notes.h"

#include "core/base/ids.h"
#include "core/base/words.h"
#include "core/io/table/column_values.h"
#include "core/io/text/reading_settings.h"

namespace reslot {
namespace {

std::string passedOverIn(const TableShape& shape) {
    constexpr std::size_t mostNamed = 12;
    std::string list;
    for (const auto& [column, field] :
         std::span(shape.judged.passedOver).first(std::min(shape.judged.passedOver.size(), mostNamed))) {
        list += message(list.empty() ? "" : ", ", inQuotes(shape.header[column]), " (",
                        translate(setting::columns.at(indexOf(field)).label), ")");
    }
    return list;
}

/// An export of orders has dozens that do not matter, and those that might are named apart.
Cells unreadColumnsOfAList(const TableShape& shape) {
    Cells names;
    for (const std::size_t column :
         shape.has(Field::Order) ? std::vector<std::size_t>() : shape.unreadColumns()) {
        names.push_back(shape.header[column]);
    }
    return names;
}

Cells columnsWithBareFormulas(const TableShape& shape) {
    Cells names;
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        const auto lacksValue = [&](const SampleRow& row) {
            return column < row.cells.size() && row.cells[column] == Workbook::formulaWithoutValue;
        };
        if (std::ranges::any_of(shape.rowsBelowHeader(), lacksValue)) {
            names.push_back(shape.header[column]);
        }
    }
    return names;
}

} // namespace

std::vector<std::string> notesOnColumns(const Table& table, const std::string& fileName) {
    const TableShape& shape = table.shape();
    std::vector<std::string> notes;
    if (!shape.judged.passedOver.empty()) {
        notes.push_back(say("Not read from %1, though they look usable: %2.", fileName, passedOverIn(shape)));
    }
    for (const Field field : shape.judged.guessed) {
        notes.push_back(say("In %1 no header says which column is the %2, and %3 was taken for it.", fileName,
                            plainNameOf(field), inQuotes(table.headerOf(field))));
    }
    if (!shape.locationParts.empty()) {
        notes.push_back(say("In %1 a location is put together from %2.", fileName,
                            inQuotes(table.headerOf(Field::Location))));
    }
    if (std::ranges::any_of(shape.judged.variants, [&](std::size_t column) {
            return !ColumnValues(shape.rowsBelowHeader(), column).isEmpty();
        })) {
        notes.push_back(
            say("In %1 a SKU is put together from %2.", fileName, inQuotes(table.headerOf(Field::Sku))));
    }
    if (const Cells names = unreadColumnsOfAList(shape); !names.empty()) {
        constexpr std::size_t named = 8;
        notes.push_back(say("Columns of %1 that are not read: %2.", fileName, someOf(names, named)));
    }
    if (shape.form == RowForm::SlotMap) {
        notes.push_back(
            say("%1 was read as a map with up to %2 in each row, without anything behind a semicolon.",
                fileName, counted(shape.skuColumns.size(), "SKU")));
    }
    if (table.spelling().hasThreeDecimals) {
        notes.push_back(
            say("The quantities in %1 were read as having three decimals, and not as thousands.", fileName));
    }
    if (const Cells names = columnsWithBareFormulas(shape); !names.empty()) {
        notes.push_back(say("%1 has formulas with no stored value under %2. Open it in a spreadsheet and "
                            "save it, to have them worked out.",
                            fileName, someOf(names)));
    }
    return notes;
}

} // namespace reslot
