#pragma once

#include "core/model/stock/catalog.h"

namespace reslot {

/// Builds a catalog from the SKU and description cells of tables.
class SkuCollector {
public:
    SkuId add(std::string_view code);
    /// Counts one row's description. An empty one is none.
    void describe(SkuId sku, std::string_view description);
    const Catalog& catalog() const { return catalog_; }
    Catalog takeCatalog() && { return std::move(catalog_); }

private:
    Catalog catalog_;
    /// By how many rows each SKU's description is ahead of all its others.
    std::vector<std::uint32_t> leads_;
    /// Folding is slow, so it is done once for each spelling.
    CodeIndex spellings_;
    std::vector<SkuId> skuOfSpelling_;
};

} // namespace reslot
