#pragma once

#include "core/io/table/table_shape.h"
#include "core/io/text/dates.h"

namespace reslot {

/// One row cannot be read. The message is the cause alone, since the row's number may not be known yet.
class BadRow : public InputError {
public:
    using InputError::InputError;
};

/// How a table writes its values, as far as its first rows show.
struct Spelling {
    Spelling() = default;
    Spelling(const TableShape& shape, bool isWorkbook);

    bool hasDecimalComma = false;
    /// Whether that was told from quantities such as 2,000.
    bool hasThreeDecimals = false;
    bool hasSkusInBrackets = false;
    /// Whether no order has its number in more than its first row.
    bool namesOrdersOnce = false;
    TimeDigits timeDigits = TimeDigits::Unknown;
};

/// The data rows of a table or of a piece of one. It passes over titles, empty rows, rules, repeated headers
/// and totals.
class TableRows {
public:
    /// The rows and the shape must outlive it. Rows up to the one numbered `skipped` are passed over.
    TableRows(Rows& rows, const TableShape& shape, const Spelling& spelling, std::size_t skipped);

    /// False at the end.
    bool next();
    bool isAtEnd() const { return isAtEnd_; }
    /// Throws BadRow if the row has more cells than the header.
    void requireRegular() const {
        if (surplusCells_ > 0) {
            refuseSurplus();
        }
    }

    bool has(Field field) const { return columns_[static_cast<std::size_t>(field)] != noColumn; }
    /// Empty if the file has no such column.
    std::string_view operator[](Field field) const { return cell(columns_[static_cast<std::size_t>(field)]); }
    std::string_view cell(std::size_t column) const {
        return column < cells_.size() ? cells_[column] : std::string_view();
    }
    /// As the file spells it.
    std::string_view headerOf(Field field) const;
    const Spelling& spelling() const { return spelling_; }

    std::size_t rowNumber() const { return rows_->rowNumber(); }

    std::size_t totalsSkipped() const { return totals_; }

private:
    static constexpr std::size_t noColumn = std::numeric_limits<std::size_t>::max();

    bool nextRow();
    bool holdsData();
    void addMadeCells();
    [[noreturn]] void refuseSurplus() const;
    /// Cells that are made from others stand behind the file's own.
    void makeColumn(Field field);

    Rows* rows_;
    const TableShape& shape_;
    Spelling spelling_;
    std::size_t skipped_;
    std::array<std::size_t, fieldCount> columns_{};
    std::size_t width_;
    /// Two columns that a row of data fills: the SKU and what is said about it. For a list of locations both
    /// are the location.
    std::array<std::size_t, 2> keys_{};
    Cells cells_;
    std::string joinedLocation_;
    std::string joinedSku_;
    /// Of a slot map's row.
    std::size_t skusLeft_ = 0;
    std::size_t surplusCells_ = 0;
    std::size_t totals_ = 0;
    bool isAtEnd_ = false;
};

} // namespace reslot
