#pragma once

#include "core/io/import/size_cells.h"
#include "core/io/table/table.h"
#include "core/model/floor/location_list.h"
#include "core/model/floor_inference/code_pattern.h"

namespace reslot {

enum class LocationUse : std::uint8_t { Picking, Reserve, NotARack, Unplaceable };

/// All that one row says about its location.
struct LocationFacts {
    LocationList::Row row;

    LocationUse use = LocationUse::Picking;
};

/// "K1-03-1; K1-03-2" gives two. Anything else is one code.
std::vector<std::string_view> binsIn(std::string_view cell);

/// Reads the cells of a table that are about a location.
class LocationCells {
public:
    explicit LocationCells(const Table& table);

    /// Throws BadRow.
    LocationFacts in(const TableRows& row) const;
    const SizeCells& sizes() const { return sizes_; }

private:
    void readUse(const TableRows& row, LocationFacts& facts) const;

    /// In an export of orders, it is the order that is blocked or has a status.
    bool isList_;
    double weightUnit_;
    std::vector<std::size_t> statusColumns_;
    /// Those of them that may name a type of slot.
    std::vector<std::size_t> typeColumns_;
    SizeCells sizes_;
    /// Beside a SKU they may well be its own, unless there is a depth.
    bool hasSizes_;
};

} // namespace reslot
