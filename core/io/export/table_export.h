#pragma once

#include "core/io/files/files.h"
#include "core/io/workbook/workbook_writer.h"

#include <QString>

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace reslot {

/// Numbers and texts under a header, ready to be saved.
struct ExportTable {
    using Cell = std::variant<double, std::string>;

    std::vector<std::string> header;
    std::vector<std::vector<Cell>> rows = {};
    /// For a text file.
    char separator = ',';

    /// Adds a last column that says the same in every row, since a row may be copied alone.
    void markEveryRow(const std::string& heading, const std::string& mark);
};

/// Takes a table row by row, and writes a workbook if the name ends in .xlsx, and otherwise text. Throws
/// InputError.
class TableWriter {
public:
    TableWriter(const QString& path, const std::vector<std::string>& header, char separator = ',');

    void add(const std::vector<ExportTable::Cell>& row);
    void commit();

private:
    OutputFile file_;
    char separator_;
    std::optional<WorkbookWriter> book_;
    std::string text_;
};

void saveTable(const ExportTable& table, const QString& path);

} // namespace reslot
