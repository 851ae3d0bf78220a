#include "core/io/project/blob_stream.h"

namespace reslot::blob {

void write(BlobWriter& out, const Catalog& catalog) {
    out.putCount(catalog.size());
    for (const SkuId sku : catalog.skus()) {
        out.put(catalog.code(sku), catalog.key(sku), catalog.description(sku));
    }
}

void read(BlobReader& in, Catalog& catalog) {
    for (const SkuId sku : IdRange<SkuId>(in.count())) {
        const std::string code = in.text();
        require(catalog.add(code, in.text()) == sku);
        catalog.describe(sku, in.text());
    }
}

void write(BlobWriter& out, const std::vector<std::string>& texts) {
    out.putCount(texts.size());
    std::ranges::for_each(texts, [&](const std::string& text) { out.put(text); });
}

void read(BlobReader& in, std::vector<std::string>& texts) {
    for (std::size_t left = in.count(); left > 0; --left) {
        texts.push_back(in.text());
    }
}

} // namespace reslot::blob
