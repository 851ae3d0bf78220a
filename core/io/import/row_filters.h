#pragma once

#include "core/base/codes.h"
#include "core/io/import/left_out.h"
#include "core/io/table/table.h"

#include <functional>

namespace reslot {

/// Leaves out rows by the value in one column.
class RowFilter {
public:
    using Test = std::function<bool(std::string_view value)>;

    RowFilter(std::size_t column, LeftOut reason, Test rejects)
        : column_(column), reason_(std::move(reason)), test_(std::move(rejects)) {}

    std::size_t column() const { return column_; }
    /// With no rows in it.
    const LeftOut& reason() const { return reason_; }
    /// Each value is tested once, so a thread needs a copy of its own.
    bool rejects(std::string_view value);

private:
    std::size_t column_;
    LeftOut reason_;
    Test test_;
    CodeIndex values_;
    std::vector<bool> isRejected_;
};

/// So that a row's verdicts fit the bits of one number.
inline constexpr std::size_t maxRowFilters = 32;

/// The user's, and those that find cancelled orders and rows that are no picks. Throws InputError if the
/// user's name a column that is not there.
std::vector<RowFilter> filtersForOrders(const Table& table);

/// Those of the user's that name a column of the list, unless it is a status or a type, which means something
/// else there.
std::vector<RowFilter> filtersForList(const Table& table);

} // namespace reslot
