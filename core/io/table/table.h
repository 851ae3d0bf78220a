#pragma once

#include "core/io/table/table_shape.h"

namespace reslot {

/// The file has rows, but which column is which is not known.
class UnknownColumns : public InputError {
public:
    using InputError::InputError;
};

/// The data rows of a text file or a workbook, as people really save them. It passes over titles, empty rows,
/// repeated headers and total rows.
class Table {
public:
    static constexpr int maxMegabytes = 1024;

    /// Throws InputError if there is no table in the file.
    Table(const QString& path, const Settings& reading, Expect expect = Expect::Anything);
    Table(InputFile file, const Settings& reading, Expect expect = Expect::Anything);
    Q_DISABLE_COPY_MOVE(Table)
    ~Table() = default;

    const std::string& fileName() const { return file_.file().name(); }
    bool has(Field field) const { return shape_.columns.has(field); }
    /// Throws InputError if the column is missing.
    void require(Field field) const;
    /// As the file spells it.
    std::string_view headerOf(Field field) const {
        return has(field) ? shape_.header[*shape_.columns.of(field)] : std::string_view();
    }
    bool isBaskets() const { return shape_.isBaskets; }
    bool prefersDecimalComma() const { return prefersDecimalComma_; }
    /// The code page, if it had to be guessed.
    std::string guessedEncoding() const { return file_.guessedEncoding(); }

    /// A generous guess from the size of the file; 0 for a pipe.
    std::size_t rowsAtMost() const {
        return static_cast<std::size_t>(file_.file().size()) / (shape_.header.size() + 2);
    }

    /// Goes to the next data row; false at the end.
    bool next();
    /// Empty if the file has no such column.
    std::string_view operator[](Field field) const {
        const std::size_t column = shape_.columns.of(field).value_or(cells_.size());
        return column < cells_.size() ? cells_[column] : std::string_view();
    }
    std::size_t rowNumber() const { return rows_->rowNumber(); }
    InputError error(const std::string& cause) const { return rowError(fileName(), rowNumber(), cause); }
    std::size_t totalRowsSkipped() const { return totalRows_; }
    /// In sentences: what has been passed over or guessed so far.
    std::vector<std::string> notes() const;

private:
    bool holdsData();

    TableFile file_;
    TableShape shape_;
    std::unique_ptr<Rows> rows_;
    /// The SKU and what is said about it; for a list of locations both are the location.
    std::array<Field, 2> keys_{};
    Cells cells_;
    std::size_t totalRows_ = 0;
    bool prefersDecimalComma_ = false;
};

} // namespace reslot
