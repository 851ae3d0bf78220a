#pragma once

#include "core/base/errors.h"

#include <string>
#include <vector>

namespace reslot {

/// The file is whole, but holds something else than a table.
class NotATable : public InputError {
public:
    using InputError::InputError;
};

/// UTF-8, without outer spaces.
using Cells = std::vector<std::string_view>;

struct SampleRow {
    std::size_t number = 0;
    std::vector<std::string> cells;

    Cells view() const { return {cells.begin(), cells.end()}; }
};
using Sample = std::vector<SampleRow>;

/// The rows of a sheet, whatever kind of file it is in.
class Rows {
public:
    Rows() = default;
    virtual ~Rows() = default;
    Rows(const Rows&) = delete;
    Rows& operator=(const Rows&) = delete;

    static constexpr std::size_t maxColumns = 16'384;
    static constexpr std::size_t maxRowBytes = std::size_t{4} << 20U;

    /// False at the end. The cells hold until the next call.
    virtual bool next(Cells& cells) = 0;
    /// Of the latest row, counted from 1 as a spreadsheet shows it.
    virtual std::size_t rowNumber() const = 0;
};

} // namespace reslot
