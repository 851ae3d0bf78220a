#pragma once

#include "core/io/files.h"

#include <QTemporaryDir>

#include <span>
#include <variant>

struct lxw_workbook;
struct lxw_worksheet;

namespace reslot {

/// Writes an .xlsx workbook. Text is stored as text, so no cell can ever run as a formula.
class WorkbookWriter {
public:
    using Cell = std::variant<double, std::string>;

    WorkbookWriter();
    ~WorkbookWriter();
    Q_DISABLE_COPY_MOVE(WorkbookWriter)

    /// Rows go to the sheet that was added last. Widths are in characters.
    void addSheet(const char* name, std::span<const std::string_view> header,
                  const std::vector<double>& widths);
    void addRow(const std::vector<Cell>& cells);
    void saveTo(OutputFile& file);

private:
    /// The library only writes to a path of its own.
    QTemporaryDir folder_;
    lxw_workbook* book_;
    lxw_worksheet* sheet_ = nullptr;
    std::uint32_t row_ = 0;
};

} // namespace reslot
