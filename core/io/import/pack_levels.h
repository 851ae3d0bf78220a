#pragma once

#include "core/io/table/table.h"
#include "core/scenario/scenario.h"

#include <set>
#include <string>
#include <vector>

namespace reslot {

/// What a quantity counts.
enum class PackLevel : std::uint8_t { Piece, Case, Pallet };

/// Reads a table's unit column. Each value is looked up once, so a thread needs one of its own.
class PackCells {
public:
    explicit PackCells(const Table& table);

    /// False if it has no such column, or its quantities are pieces whatever the unit.
    bool isUsed() const { return isUsed_; }
    PackLevel in(const TableRows& row);

private:
    bool isUsed_;
    CodeIndex values_;
    std::vector<PackLevel> levels_;
};

/// Turns cases and pallets into pieces.
class PackCounter {
public:
    /// The items may be null, and must outlive it.
    explicit PackCounter(const ItemSource* items) : items_(items) {}

    /// As it is, if the items do not say how many the pack holds.
    Units piecesIn(Units count, PackLevel level, const Catalog& catalog, SkuId sku);
    std::vector<std::string> notes() const;

private:
    const ItemSource* items_;
    std::size_t converted_ = 0;
    std::size_t unconverted_ = 0;
    std::set<std::string> unknownSkus_;
};

} // namespace reslot
