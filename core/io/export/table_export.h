#pragma once

#include <QString>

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

/// As a workbook if the name ends in .xlsx, and otherwise as text. Throws InputError.
void saveTable(const ExportTable& table, const QString& path);

} // namespace reslot
