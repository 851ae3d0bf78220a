#include "core/io/import/sku_collector.h"

#include "core/io/table/cell_values.h"
#include "core/io/text/csv_cell.h"

namespace reslot {

SkuId SkuCollector::add(std::string_view code) {
    const CodeIndex::Entry spelling = spellings_.add(code);
    if (spelling.isNew) {
        skuOfSpelling_.push_back(catalog_.add(withoutFormulaGuard(code), skuKey(withoutFormulaGuard(code))));
    }
    return skuOfSpelling_[spelling.number];
}

/// Exports also hold remarks in that column. Boyer and Moore's vote finds the text of most rows in one pass.
void SkuCollector::describe(SkuId sku, std::string_view description) {
    constexpr std::size_t longest = 1000;
    if (description.empty()) {
        return;
    }
    description = description.substr(0, longest);
    leads_.resize(catalog_.size());
    std::uint32_t& lead = leads_[indexOf(sku)];
    if (lead == 0) {
        catalog_.describe(sku, toQt(description).toStdString());
    }
    if (lead == 0 || description == catalog_.description(sku)) {
        ++lead;
    } else {
        --lead;
    }
}

} // namespace reslot
