#pragma once

#include "core/io/text/rows.h"

#include <array>
#include <deque>
#include <functional>
#include <string>

namespace reslot {

/// Rows of separated values, with quoting as in RFC 4180 and any kind of line end.
///
/// Cells point into the text unless a quote has to be unescaped, which keeps ten million rows to a second.
class DelimitedRows final : public Rows {
public:
    /// Appends to the text; false at its end.
    using Supply = std::function<bool(std::string&)>;

    /// `start` is the beginning of the text, and `more` gives the rest.
    DelimitedRows(std::string start, Supply more, char separator, std::string fileName);

    /// Throws InputError on a quote that is never closed, or a row past the limits.
    bool next(Cells& cells) override;
    std::size_t rowNumber() const override { return rowNumber_; }

    static constexpr std::size_t maxColumns = 16'384;
    static constexpr std::size_t maxRowBytes = std::size_t{4} << 20U;

private:
    void readRow(Cells& cells);
    void fetchMore(std::size_t rowStart);
    std::string_view plainCell();
    std::string_view quotedCell(std::size_t openingQuote);

    std::string text_;
    /// Empty once it has run out.
    Supply more_;
    char separator_;
    std::string fileName_;
    std::array<bool, 256> endsCell_{};
    std::size_t at_ = 0;
    std::size_t rowNumber_ = 0;
    std::deque<std::string> unescaped_;
};

} // namespace reslot
