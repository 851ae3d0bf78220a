#include "core/io/import/list_rows.h"

#include "core/io/import/row_filters.h"
#include "core/io/table/cell_values.h"

namespace reslot {

std::vector<std::string> readListRows(Table& table, Field key,
                                      const std::function<void(const TableRows&)>& take) {
    table.require(key);
    std::vector<RowFilter> filters = filtersForList(table);
    LeftOut filtered{say("a value that you filtered out")};
    LeftOut keyless{key == Field::Sku ? say("no SKU") : say("no location")};
    BadRows bad(table.reading());
    std::size_t count = 0;
    for (TableRows& row = table.rows(); row.next();) {
        ++count;
        try {
            if (std::ranges::any_of(
                    filters, [&](RowFilter& filter) { return filter.rejects(row.cell(filter.column())); })) {
                filtered.add(table.fileName(), row.rowNumber());
            } else if (isMissing(row[key]) ||
                       row[key].starts_with("```")) { // The fence round a pasted table.
                keyless.add(table.fileName(), row.rowNumber(),
                            row[Field::Sku].empty() ? "" : inQuotes(row[Field::Sku]));
            } else {
                row.requireRegular();
                take(row);
            }
        } catch (const BadRow& fault) {
            bad.add(table.fileName(), row.rowNumber(), fault.what(), count);
        }
    }
    bad.requireFewAmong(count);
    std::vector<std::string> notes = table.notes();
    for (const LeftOut& leftOut : {filtered, keyless, bad.leftOut()}) {
        if (leftOut.rows > 0) {
            notes.push_back(leftOut.note());
        }
    }
    return notes;
}

double unitInHeader(const Table& table, Field field, const UnitNames& names) {
    return names.sizeIn(table.headerOf(field)).value_or(0);
}

} // namespace reslot
