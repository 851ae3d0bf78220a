#pragma once

#include "core/io/table/table.h"
#include "core/model/catalog.h"
#include "core/model/units.h"

namespace reslot {

/// A SKU's code with letter case, and the choice between composed and separate accents, folded away.
std::string skuKey(std::string_view code);

/// The code in one of the row's cells. Throws InputError if it is empty or absurdly long.
std::string_view codeIn(const Table& table, Field field);

/// The row's quantity in whole units, parts rounded up; 0 if it is zero or less.
/// Throws InputError if it is no number.
Units unitsIn(const Table& table);

/// Builds a catalog from the SKU and description columns of tables.
class SkuCollector {
public:
    SkuId skuIn(const Table& table);
    Catalog takeCatalog() && { return std::move(catalog_); }

private:
    Catalog catalog_;
    /// Folding is slow, so it is done once for each spelling.
    CodeIndex spellings_;
    std::vector<SkuId> skuOfSpelling_;
};

} // namespace reslot
