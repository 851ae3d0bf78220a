#pragma once

#include <string>
#include <vector>

namespace reslot {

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

    /// False at the end. The cells hold until the next call.
    virtual bool next(Cells& cells) = 0;
    /// Of the latest row, counted from 1 as a spreadsheet shows it.
    virtual std::size_t rowNumber() const = 0;
};

} // namespace reslot
