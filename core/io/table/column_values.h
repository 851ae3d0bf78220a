#pragma once

#include "core/io/text/dates.h"
#include "core/io/text/rows.h"

#include <span>

namespace reslot {

/// What one column holds in a table's first rows. The rows must outlive it.
class ColumnValues {
public:
    ColumnValues(std::span<const SampleRow> rows, std::size_t column);

    bool isEmpty() const { return filled_.empty(); }
    std::span<const std::string_view> filled() const { return filled_; }
    std::size_t distinctCount() const { return distinct_.size(); }
    /// Whether a filled cell is ever the same as the one above.
    bool repeatsDownwards() const;

    /// Whether each value has a stretch of rows to itself, as an order number does.
    bool groupRows() const;
    /// Whether many values come more than once.
    bool recur() const;

    /// These hold for most of the filled cells, so that a few bad ones do not count.
    bool areNumbers() const;
    bool areDates() const;
    /// Dates that nothing else looks like. 01-02-03 and 45352 may be codes.
    bool areUnmistakableDates() const;
    bool areTimes() const;
    /// Times of day, with or without their dates, that are not all midnight.
    bool showTheClock() const;
    /// As a spreadsheet counts them, 45729.625 for 15:00 on a day in 2025, and not all at midnight.
    bool areSerialMoments() const;
    bool areWords() const;
    bool areSmallCounts() const;
    /// Short parts with digits among them, such as A-01-2.
    bool lookLikeLocations() const;
    /// As in "[0017] Mug".
    bool haveCodesInBrackets() const;

    /// 10, 20, 30, 10, 20: counting the lines of each order.
    bool areLineNumbers() const;
    TimeDigits timeDigits() const;
    /// The mark in 1,000 2,000 and 5,000, which as thousands would hardly all be round.
    std::optional<char> markOfThreeDecimals() const;

    /// How many different values another column has in the rows where this one is filled.
    std::size_t distinctCountBeside(const ColumnValues& other) const;
    /// Whether rows that agree in another column mostly agree in this one.
    bool follows(const ColumnValues& other) const;

private:
    template <class Test>
    bool mostly(const Test& test) const;

    /// One for each row.
    std::vector<std::string_view> cells_;
    std::vector<std::string_view> filled_;
    std::vector<std::string_view> distinct_;
};

} // namespace reslot
