#pragma once

#include "core/io/files/files.h"
#include "core/io/text/rows.h"

namespace reslot {

/// A workbook, read a row at a time. Cells come as the text that a spreadsheet would show for a code or a
/// quantity, and dates as ISO text.
class Workbook {
public:
    static constexpr int maxUnpackedMegabytes = 1024;
    /// The table of strings stays in memory.
    static constexpr int maxStringMegabytes = 256;
    static constexpr std::size_t maxSheets = 500;
    /// In place of the result of a formula that was never worked out.
    static constexpr std::string_view formulaWithoutValue = "#FORMULA!";

    struct Sheet {
        QString name;
        bool isHidden = false;
    };

    static bool startsLikeOne(const QByteArray& firstBytes);
    /// An .xlsx, .xls or .ods file, whatever its name. It must outlive the workbook. Throws InputError if it
    /// is none, is damaged, or unpacks to too much.
    static std::unique_ptr<Workbook> open(InputFile& file);

    Workbook() = default;
    virtual ~Workbook() = default;
    Q_DISABLE_COPY_MOVE(Workbook)

    /// Never empty.
    const std::vector<Sheet>& sheets() const { return sheets_; }
    /// The rows must not outlive the workbook.
    virtual std::unique_ptr<Rows> rowsOf(std::size_t sheet) = 0;

protected:
    /// False if there are too many.
    bool addSheet(Sheet sheet);

private:
    std::vector<Sheet> sheets_;
};

InputError damagedWorkbook(const std::string& fileName, const std::string& how);

} // namespace reslot
