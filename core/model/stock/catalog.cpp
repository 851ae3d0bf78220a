#include "core/model/stock/catalog.h"

namespace reslot {

SkuId Catalog::add(std::string_view code, std::string_view key) {
    const CodeIndex::Entry entry = keys_.add(key);
    if (entry.isNew) {
        codes_.append(code);
        descriptions_.append({});
    }
    return SkuId{entry.number};
}

std::optional<SkuId> Catalog::find(std::string_view key) const {
    const auto number = keys_.find(key);
    return number ? std::optional(SkuId{*number}) : std::nullopt;
}

SkuId Catalog::add(const Catalog& other, SkuId sku) {
    const SkuId added = add(other.code(sku), other.key(sku));
    if (description(added).empty()) {
        describe(added, other.description(sku));
    }
    return added;
}

} // namespace reslot
