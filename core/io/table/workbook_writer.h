#pragma once

#include "core/io/files/files.h"

#include <span>
#include <variant>

namespace reslot {

/// Writes an .xlsx workbook. Text is stored as text, so no cell can ever run as a formula.
///
/// It does without libxlsxwriter, which crashes in one program with QuaZip: each brings its own minizip, and
/// the two export the same names.
class WorkbookWriter {
public:
    using Cell = std::variant<double, std::string>;

    /// Rows go to the sheet that was added last. Widths are in characters.
    void addSheet(const char* name, std::span<const std::string_view> header,
                  const std::vector<double>& widths);
    void addRow(const std::vector<Cell>& cells);
    void saveTo(OutputFile& file) const;

private:
    /// The columns and the rows are XML.
    struct Sheet {
        QByteArray name;
        QByteArray columns = {};
        QByteArray rows = {};
        int rowCount = 0;
    };

    std::vector<Sheet> sheets_;
};

} // namespace reslot
