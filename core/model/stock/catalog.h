#pragma once

#include "core/base/codes.h"
#include "core/base/ids.h"

namespace reslot {

/// The SKUs that a warehouse knows.
///
/// A SKU is identified by its key, which is its code with letter case folded away. Folding needs Unicode
/// tables, so the readers supply the key.
class Catalog {
public:
    /// The SKU with this key. If it is new, `code` becomes the spelling that is shown.
    SkuId add(std::string_view code, std::string_view key);
    /// A SKU of another catalog, with its description unless it has one here.
    SkuId add(const Catalog& other, SkuId sku);
    std::optional<SkuId> find(std::string_view key) const;

    std::size_t size() const { return codes_.size(); }
    IdRange<SkuId> skus() const { return IdRange<SkuId>(size()); }
    std::string_view code(SkuId sku) const { return codes_[indexOf(sku)]; }
    std::string_view key(SkuId sku) const { return keys_.codes()[indexOf(sku)]; }

    const std::string& description(SkuId sku) const { return descriptions_[sku]; }
    void describe(SkuId sku, std::string_view description) { descriptions_[sku] = description; }

private:
    CodeIndex keys_;
    CodeList codes_;
    IdVector<SkuId, std::string> descriptions_;
};

} // namespace reslot
