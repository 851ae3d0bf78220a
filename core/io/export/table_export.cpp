#include "core/io/export/table_export.h"

#include "core/io/files/files.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/workbook_writer.h"

#include <algorithm>

namespace reslot {

void ExportTable::markEveryRow(const std::string& heading, const std::string& mark) {
    for (std::vector<Cell>& row : rows) {
        row.resize(header.size(), std::string());
        row.emplace_back(mark);
    }
    header.push_back(heading);
}

void saveTable(const ExportTable& table, const QString& path) {
    constexpr double columnWidth = 18;
    refuseMisleadingName(path, {"csv", "xlsx"});
    OutputFile file(path);
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        WorkbookWriter book;
        book.addSheet("Reslot", std::vector<std::string_view>(table.header.begin(), table.header.end()),
                      std::vector<double>(table.header.size(), columnWidth));
        std::ranges::for_each(table.rows,
                              [&](const std::vector<ExportTable::Cell>& row) { book.addRow(row); });
        book.saveTo(file);
        return;
    }
    std::string text =
        csvRow(std::vector<ExportTable::Cell>(table.header.begin(), table.header.end()), table.separator);
    std::ranges::for_each(
        table.rows, [&](const std::vector<ExportTable::Cell>& row) { text += csvRow(row, table.separator); });
    file.write(markedIfNotAscii(text));
    file.commit();
}

} // namespace reslot
