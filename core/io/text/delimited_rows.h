#pragma once

#include "core/io/text/rows.h"

#include <array>
#include <deque>
#include <string>

namespace reslot {

/// Rows of separated values, with quoting as in RFC 4180 and any kind of line end.
///
/// Cells point into the text unless a quote has to be unescaped, which keeps ten million rows to a second.
class DelimitedRows final : public Rows {
public:
    enum class Ending : std::uint8_t { EndOfFile, MoreFollows };

    /// The text is a piece of a file that begins with a row, and must outlive it.
    DelimitedRows(std::string_view text, Ending ending, char separator, std::string fileName,
                  std::size_t rowsBefore = 0);

    /// Throws InputError on a quote that is never closed, or a row past the limits.
    bool next(Cells& cells) override;
    std::size_t rowNumber() const override { return rowNumber_; }

    /// What has not been given as rows. At the end, it is a row that goes on in the next piece.
    std::string_view rest() const { return text_.substr(std::min(at_, text_.size())); }

private:
    void readRow(Cells& cells);

    bool isQuoteLiteral(std::string_view cell) const;
    std::string_view plainCell();
    std::string_view quotedCell(std::size_t openingQuote);

    std::string_view text_;
    Ending ending_;
    char separator_;
    std::string fileName_;
    std::array<bool, 256> endsCell_{};
    std::size_t at_ = 0;
    std::size_t rowNumber_;

    std::deque<std::string> unescaped_;
};

} // namespace reslot
