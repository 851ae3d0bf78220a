#include "core/io/text/delimited_rows.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

namespace reslot {

DelimitedRows::DelimitedRows(std::string_view text, Ending ending, char separator, std::string fileName,
                             std::size_t rowsBefore)
    : text_(text), ending_(ending), separator_(separator), fileName_(std::move(fileName)),
      rowNumber_(rowsBefore) {
    for (const char byte : {separator, '\r', '\n'}) {
        endsCell_.at(static_cast<unsigned char>(byte)) = true;
    }
}

bool DelimitedRows::next(Cells& cells) {
    if (at_ >= text_.size()) {
        return false;
    }
    ++rowNumber_;
    const std::size_t rowStart = at_;
    readRow(cells);
    if (at_ - rowStart > maxRowBytes) {
        throw rowError(
            fileName_, rowNumber_,
            say("the row is longer than the limit of %1 MB. Is a quote (\") left open?", maxRowBytes >> 20U));
    }
    if (at_ > text_.size() && ending_ == Ending::MoreFollows) { // It has had no line end.
        at_ = rowStart;
        --rowNumber_;
        return false;
    }
    return true;
}

void DelimitedRows::readRow(Cells& cells) {
    cells.clear();
    if (!unescaped_.empty()) {
        unescaped_.clear();
    }
    do {
        std::string_view cell = plainCell();
        // Spreadsheets protect leading zeros by writing ="0017". To compare that as a text would cost a tenth
        // of the reading.
        const bool isProtected = cell.size() > 1 && cell[0] == '=' && cell[1] == '"';
        if (isProtected || (cell.starts_with('"') && !isQuoteLiteral(cell))) {
            cell = quotedCell(cell.data() - text_.data() + cell.find('"'));
        }
        if (cells.size() == maxColumns) {
            throw rowError(fileName_, rowNumber_, say("there are more than %1 columns.", maxColumns));
        }
        cells.push_back(cell);
    } while (at_++ < text_.size() && text_[at_ - 1] == separator_);
    if (at_ < text_.size() && text_[at_ - 1] == '\r' && text_[at_] == '\n') {
        ++at_;
    }
}

/// Files with tabs are often written with no quoting at all. A cell that a quote opens would then run on over
/// the rest of its row and into the next.
bool DelimitedRows::isQuoteLiteral(std::string_view cell) const {
    if (separator_ != '\t') {
        return false;
    }
    const std::size_t opening = cell.data() - text_.data();
    const std::size_t lineEnd = std::min(text_.find_first_of("\r\n", opening), text_.size());
    const std::string_view rest = text_.substr(opening + 1, lineEnd - opening - 1);
    return rest.find('"') == std::string_view::npos && rest.find('\t') != std::string_view::npos;
}

std::string_view DelimitedRows::plainCell() {
    const std::size_t start = at_;
    std::size_t end = start;
    while (end < text_.size() && !endsCell_[static_cast<unsigned char>(text_[end])]) {
        ++end;
    }
    at_ = end;
    return trimmed({text_.data() + start, end - start});
}

std::string_view DelimitedRows::quotedCell(std::size_t openingQuote) {
    std::string& cell = unescaped_.emplace_back();
    for (at_ = openingQuote + 1;; ++at_) {
        const std::size_t quote = text_.find('"', at_);
        if (quote == std::string::npos && ending_ == Ending::MoreFollows) {
            at_ = text_.size();
            return {};
        }
        if (quote == std::string::npos) {
            throw rowError(fileName_, rowNumber_, say("a quote (\") opens a cell and is never closed."));
        }
        cell.append(text_, at_, quote - at_);
        at_ = quote + 1;
        if (at_ == text_.size() || text_[at_] != '"') {
            break;
        }
        cell += '"';
    }
    const std::string_view rest = plainCell();
    // A stray quote would otherwise swallow every row up to the next one.
    if (!rest.empty() && cell.find_first_of("\r\n") != std::string::npos) {
        throw rowError(fileName_, rowNumber_,
                       say("a quote (\") opens a cell and is not closed at the end of it."));
    }
    cell += rest;
    std::string_view value = trimmed(cell);
    if (value.size() >= 3 && value.starts_with("=\"") && value.ends_with('"')) {
        value = value.substr(2, value.size() - 3);
    }
    return value;
}

} // namespace reslot
