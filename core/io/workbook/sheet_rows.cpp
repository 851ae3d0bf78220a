#include "core/io/workbook/sheet_rows.h"

#include "core/io/workbook/workbook.h"

#include <algorithm>

namespace reslot {
namespace {

/// A cell keeps the line break that was typed or pasted behind its text.
std::string_view withoutOuterBlanks(std::string_view text) {
    const std::size_t first = text.find_first_not_of("\r\n \t");
    return first == std::string_view::npos
               ? std::string_view()
               : trimmed(text.substr(first, text.find_last_not_of("\r\n \t") + 1 - first));
}

} // namespace

bool SheetRows::next(Cells& cells) {
    if (!readRow()) {
        return false;
    }
    fillMergedCells();
    cells.resize(texts_.size());
    std::ranges::transform(texts_, cells.begin(), withoutOuterBlanks);
    return true;
}

void SheetRows::startRow(std::size_t number) {
    rowNumber_ = std::max(number, rowNumber_ + 1);
    rowBytes_ = 0;
    texts_.clear();
}

void SheetRows::setCell(std::size_t column, std::string_view text) {
    if (column >= maxColumns) {
        throw damagedWorkbook(fileName_, say("a cell lies beyond the last column"));
    }
    rowBytes_ += text.size();
    if (rowBytes_ > maxRowBytes) {
        throw rowError(fileName_, rowNumber_,
                       say("the row is longer than the limit of %1 MB.", maxRowBytes >> 20U));
    }
    texts_.resize(std::max(texts_.size(), column + 1));
    texts_[column] = text;
}

void SheetRows::addMerge(const Merge& merge) {
    if (merge.lastRow > merge.firstRow) {
        merges_.emplace(merge.firstRow, merge);
    }
}

void SheetRows::fillMergedCells() {
    std::erase_if(carried_, [this](const auto& entry) { return entry.second.lastRow < rowNumber_; });
    // A row with nothing of its own would only repeat the one above.
    if (!std::ranges::all_of(texts_, &std::string::empty)) {
        for (const auto& [column, carried] : carried_) {
            setCell(column, carried.text);
        }
    }
    for (; !merges_.empty() && merges_.begin()->first <= rowNumber_; merges_.erase(merges_.begin())) {
        if (const Merge& merge = merges_.begin()->second;
            merge.firstRow == rowNumber_ && merge.column < texts_.size()) {
            carried_[merge.column] = {merge.lastRow, texts_[merge.column]};
        }
    }
}

} // namespace reslot
