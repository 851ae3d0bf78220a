#pragma once

#include "core/io/table/columns.h"
#include "core/io/table/text_stream.h"
#include "core/settings/settings.h"

#include <memory>

namespace reslot {

/// The data rows of a file with a header, as people really save them.
///
/// It finds the encoding, the separator and the header, and passes over titles, empty rows, repeated headers
/// and total rows. A header is a row that names a SKU column and an order, a location or a volume column.
class Table {
public:
    static constexpr int maxMegabytes = 1024;

    enum class Header : std::uint8_t { SkuAndAnother, SkuIsEnough };

    /// Throws InputError if there is no such table in the file.
    Table(const QString& path, const Settings& reading, Header header = Header::SkuAndAnother);
    Table(InputFile file, const Settings& reading, Header header = Header::SkuAndAnother);

    Q_DISABLE_COPY_MOVE(Table)
    ~Table() = default;

    const std::string& fileName() const { return stream_.file().name(); }
    bool has(Field field) const { return columns_.has(field); }
    /// Throws InputError if the column is missing.
    void require(Field field) const;
    /// As the file spells it.
    std::string_view headerOf(Field field) const {
        return has(field) ? header_[*columns_.of(field)] : std::string_view();
    }
    /// Files with semicolons come from places that write decimal commas.
    bool prefersDecimalComma() const { return separator_ == ';'; }
    /// The code page, if it had to be guessed.
    const std::string& guessedEncoding() const { return stream_.guessedEncoding(); }

    /// An upper bound from the size of the file; 0 for a pipe.
    std::size_t rowsAtMost() const {
        return static_cast<std::size_t>(stream_.file().size()) / (header_.size() + 2);
    }

    /// Goes to the next data row; false at the end.
    bool next();
    /// Empty if the file has no such column.
    std::string_view operator[](Field field) const {
        const std::size_t column = columns_.of(field).value_or(cells_.size());
        return column < cells_.size() ? cells_[column] : std::string_view();
    }
    std::size_t rowNumber() const { return rows_->rowNumber(); }
    InputError error(const std::string& cause) const { return rowError(fileName(), rowNumber(), cause); }
    std::size_t totalRowsSkipped() const { return totalRows_; }

private:
    bool findHeader(std::unique_ptr<Rows> rows);
    bool holdsData();

    TextStream stream_;
    Header expected_;
    char separator_ = ',';
    std::unique_ptr<Rows> rows_;
    std::vector<std::string> header_;
    Columns columns_;
    Cells cells_;
    std::size_t totalRows_ = 0;
};

} // namespace reslot
