#pragma once

#include "core/io/table/table.h"
#include "core/model/sizes.h"

namespace reslot {

/// "12,5 cm" gives "12,5" and "cm".
std::pair<std::string_view, std::string_view> numberAndUnitIn(std::string_view cell);

/// Reads the sizes in a table. A cell that is no length leaves its size unknown, and the rest of the row as
/// it is.
class SizeCells {
public:
    explicit SizeCells(const Table& table);

    /// From a column for each side, or from one cell such as "30 x 20 x 10 cm".
    Box boxIn(const TableRows& row) const;
    Box caseIn(const TableRows& row) const;

    /// If a size has been read for which nothing named a unit.
    std::optional<std::string> noteOnUnit() const;

private:
    Metres lengthIn(std::string_view cell, Field field, const TableRows& row) const;

    std::string fileName_;
    /// In metres, by field; 0 where its header names none.
    std::array<double, fieldCount> headerUnits_{};
    /// A unit in one header holds for the others.
    double anyHeaderUnit_ = 0;
    mutable bool hasGuessed_ = false;
};

} // namespace reslot
