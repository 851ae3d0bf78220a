#pragma once

#include "core/io/files/files.h"

#include <span>
#include <string>
#include <variant>
#include <vector>

namespace reslot {

/// Writes an .xlsx workbook. Text is stored as text, so no cell can ever run as a formula.
class WorkbookWriter {
public:
    using Cell = std::variant<double, std::string>;

    struct Sheet {
        std::string name;
        /// In characters.
        std::vector<double> widths;
        /// The first is the header.
        std::vector<std::vector<Cell>> rows;
    };

    /// Rows go to the sheet that was added last.
    void addSheet(const char* name, std::span<const std::string_view> header,
                  const std::vector<double>& widths);
    /// Throws InputError if the sheet is full.
    void addRow(const std::vector<Cell>& cells);
    void saveTo(OutputFile& file) const;

private:
    std::vector<Sheet> sheets_;
};

} // namespace reslot
