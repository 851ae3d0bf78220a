#pragma once

#include "core/io/files/files.h"
#include "core/io/text/rows.h"

namespace reslot {

/// An .xlsx workbook, read a row at a time. Cells come as the text that a spreadsheet would show for a code
/// or a quantity, and dates as ISO text.
class Workbook {
public:
    static constexpr int maxUnpackedMegabytes = 1024;
    /// The table of strings stays in memory.
    static constexpr int maxStringMegabytes = 256;

    static bool startsLikeOne(const QByteArray& firstBytes) { return firstBytes.startsWith("PK\x03\x04"); }

    /// The file must outlive it. Throws InputError if it is no workbook, is damaged, or unpacks to too much.
    explicit Workbook(InputFile& file);
    ~Workbook();
    Q_DISABLE_COPY_MOVE(Workbook)

    const QStringList& sheetNames() const;
    /// One sheet can be open at a time, and must not outlive the workbook.
    std::unique_ptr<Rows> rowsOf(std::size_t sheet);

    struct Parts;

private:
    std::unique_ptr<Parts> parts_;
};

} // namespace reslot
