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

namespace {

QString checkedAsTable(const QString& path) {
    refuseMisleadingName(path, {"csv", "xlsx"});
    return path;
}

} // namespace

TableWriter::TableWriter(const QString& path, const std::vector<std::string>& header, char separator)
    : file_(checkedAsTable(path)), separator_(separator) {
    constexpr double columnWidth = 18;
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        book_.emplace().addSheet("Reslot", std::vector<std::string_view>(header.begin(), header.end()),
                                 std::vector<double>(header.size(), columnWidth));
    } else {
        add({header.begin(), header.end()});
    }
}

void TableWriter::add(const std::vector<ExportTable::Cell>& row) {
    if (book_) {
        book_->addRow(row);
    } else {
        text_ += csvRow(row, separator_);
    }
}

void TableWriter::commit() {
    if (book_) {
        return book_->saveTo(file_);
    }
    file_.write(markedIfNotAscii(text_));
    file_.commit();
}

void saveTable(const ExportTable& table, const QString& path) {
    TableWriter writer(path, table.header, table.separator);
    std::ranges::for_each(table.rows, [&](const std::vector<ExportTable::Cell>& row) { writer.add(row); });
    writer.commit();
}

} // namespace reslot
