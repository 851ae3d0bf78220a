#pragma once

#include "core/base/units.h"
#include "core/io/table/table.h"
#include "core/model/stock/catalog.h"

namespace reslot {

/// A SKU's code with letter case, and the choice between composed and separate accents, folded away.
std::string skuKey(std::string_view code);

/// The code in one of the row's cells. Throws InputError if it is empty or absurdly long.
std::string_view codeIn(const Table& table, Field field);

/// The row's quantity in whole units, parts rounded up; 0 if it is zero or less.
/// Throws InputError if it is no number.
Units unitsIn(const Table& table);

enum class Sign : std::uint8_t { NotNegative, Any };
inline constexpr double largestMeasure = 1e12;

/// 0 if the cell is empty. Throws InputError if it is no such number.
double numberIn(const Table& table, Field field, Sign sign = Sign::NotNegative);

/// "yes", "x", "1" and the like. Throws InputError if it is neither that nor a kind of no.
bool flagIn(const Table& table, Field field);

/// Builds a catalog from the SKU and description columns of tables.
class SkuCollector {
public:
    SkuId skuIn(const Table& table);
    const Catalog& catalog() const { return catalog_; }
    Catalog takeCatalog() && { return std::move(catalog_); }

private:
    void voteFor(SkuId sku, std::string_view description);

    Catalog catalog_;
    /// By how many rows each SKU's description is ahead of all its others.
    std::vector<std::uint32_t> leads_;
    /// Folding is slow, so it is done once for each spelling.
    CodeIndex spellings_;
    std::vector<SkuId> skuOfSpelling_;
};

} // namespace reslot
