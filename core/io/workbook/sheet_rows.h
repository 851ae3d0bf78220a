#pragma once

#include "core/io/text/rows.h"

#include <map>

namespace reslot {

/// What the sheets of every kind of workbook have in common. A cell that is merged downwards holds for each
/// of its rows.
class SheetRows : public Rows {
public:
    /// Rows count from 1, and columns from 0.
    struct Merge {
        std::size_t firstRow = 0;
        std::size_t lastRow = 0;
        std::size_t column = 0;
    };

    explicit SheetRows(std::string fileName) : fileName_(std::move(fileName)) {}

    bool next(Cells& cells) final;
    std::size_t rowNumber() const final { return rowNumber_; }

protected:
    /// Calls startRow(), and then setCell() from left to right. False at the end.
    virtual bool readRow() = 0;

    /// One that is not beyond the latest becomes the next.
    void startRow(std::size_t number);
    /// Throws InputError past the limits of a row.
    void setCell(std::size_t column, std::string_view text);
    const std::string& fileName() const { return fileName_; }
    std::size_t cellCount() const { return texts_.size(); }
    /// At the latest while its first row is read.
    void addMerge(const Merge& merge);

private:
    struct Carried {
        std::size_t lastRow = 0;
        std::string text;
    };

    void fillMergedCells();

    std::string fileName_;
    std::size_t rowNumber_ = 0;
    std::size_t rowBytes_ = 0;
    std::vector<std::string> texts_;
    /// By their first rows.
    std::multimap<std::size_t, Merge> merges_;
    /// By their columns.
    std::map<std::size_t, Carried> carried_;
};

} // namespace reslot
