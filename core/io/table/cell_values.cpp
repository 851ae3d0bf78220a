#include "core/io/table/cell_values.h"

#include "core/io/table/csv_cell.h"
#include "core/io/table/numbers.h"
#include "core/model/orders.h"
#include "core/model/text.h"

namespace reslot {

std::string skuKey(std::string_view code) {
    return toQt(code).toCaseFolded().normalized(QString::NormalizationForm_C).toStdString();
}

std::string_view codeIn(const Table& table, Field field) {
    constexpr std::size_t longestCode = 200;
    const std::string_view code = table[field];
    if (code.empty()) {
        throw table.error(message("the ", inQuotes(table.headerOf(field)), " cell is empty."));
    }
    if (code.size() > longestCode) {
        throw table.error(
            message("the code ", inQuotes(code), " is longer than the limit of ", longestCode, " bytes."));
    }
    if (code.starts_with('#') && (code == "#N/A" || code == "#NAME?" || code.ends_with('!'))) {
        throw table.error(message("the ", inQuotes(table.headerOf(field)),
                                  " cell holds the spreadsheet error ", code, "."));
    }
    return code;
}

Units unitsIn(const Table& table) {
    const std::string_view text = codeIn(table, Field::Quantity);
    const std::optional<double> quantity = parseNumber(text, table.prefersDecimalComma());
    if (!quantity) {
        throw table.error(message("the quantity ", inQuotes(text), " is not a number."));
    }
    if (*quantity > Orders::maxUnits) {
        throw table.error(
            message("the quantity ", inQuotes(text), " is above the limit of ", Orders::maxUnits, "."));
    }
    return *quantity > 0 ? static_cast<Units>(std::ceil(*quantity)) : 0;
}

SkuId SkuCollector::skuIn(const Table& table) {
    const std::string_view code = codeIn(table, Field::Sku);
    const CodeIndex::Entry spelling = spellings_.add(code);
    if (spelling.isNew) {
        skuOfSpelling_.push_back(catalog_.add(withoutFormulaGuard(code), skuKey(withoutFormulaGuard(code))));
    }
    const SkuId sku = skuOfSpelling_[spelling.number];
    if (table.has(Field::Description) && catalog_.description(sku).empty()) {
        catalog_.describe(sku, table[Field::Description]);
    }
    return sku;
}

} // namespace reslot
