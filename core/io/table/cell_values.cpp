#include "core/io/table/cell_values.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/text/csv_cell.h"
#include "core/io/text/numbers.h"
#include "core/model/demand/orders.h"

#include <QRegularExpression>

namespace reslot {

namespace {

/// In any language they are capitals and end in a mark: #REF!, #WERT!, #DIV/0!, #NAME?.
bool isSpreadsheetError(std::string_view code) {
    static const QRegularExpression error(QStringLiteral(R"(^#(N/A|NV|¡?¿?\p{Lu}+(/0)?[!?])$)"));
    return error.match(toQt(code)).hasMatch();
}

} // namespace

std::string skuKey(std::string_view code) {
    return toQt(code).toCaseFolded().normalized(QString::NormalizationForm_C).toStdString();
}

std::string_view codeIn(const Table& table, Field field) {
    constexpr std::size_t longestCode = 200;
    const std::string_view code = table[field];
    if (code.empty()) {
        throw table.error(say("the %1 cell is empty.", inQuotes(table.headerOf(field))));
    }
    if (code.size() > longestCode) {
        throw table.error(
            say("the code %1 is longer than the limit of %2 bytes.", inQuotes(code), longestCode));
    }
    if (code.starts_with('#') && isSpreadsheetError(code)) {
        throw table.error(
            say("the %1 cell holds the spreadsheet error %2.", inQuotes(table.headerOf(field)), code));
    }
    return code;
}

Units unitsIn(const Table& table) {
    const std::string_view text = codeIn(table, Field::Quantity);
    const std::optional<double> quantity = parseNumber(text, table.prefersDecimalComma());
    if (!quantity) {
        throw table.error(say("the quantity %1 is not a number.", inQuotes(text)));
    }
    if (*quantity > Orders::maxUnits) {
        throw table.error(say("the quantity %1 is above the limit of %2.", inQuotes(text), Orders::maxUnits));
    }
    return *quantity > 0 ? static_cast<Units>(std::ceil(*quantity)) : 0;
}

double numberIn(const Table& table, Field field, Sign sign) {
    const std::optional<double> number =
        table[field].empty() ? 0 : parseNumber(table[field], table.prefersDecimalComma());
    if (!number || std::abs(*number) > largestMeasure || (sign == Sign::NotNegative && *number < 0)) {
        throw table.error(
            sign == Sign::Any
                ? say("the %1 %2 is not a number.", plainNameOf(field), inQuotes(table[field]))
                : say("the %1 %2 is not a number from 0.", plainNameOf(field), inQuotes(table[field])));
    }
    return *number;
}

bool flagIn(const Table& table, Field field) {
    static const QStringList yes =
        QStringLiteral("yes y x 1 true ja j oui si sí sim tak wahr vrai 是").split(u' ');
    static const QStringList no =
        QStringLiteral(" no n 0 false - nein non nee não nie falsch faux 否").split(u' ');
    const QString word = toQt(table[field]).toLower();
    if (!yes.contains(word) && !no.contains(word)) {
        throw table.error(say("the %1 cell must say yes or no, not %2.", inQuotes(table.headerOf(field)),
                              inQuotes(table[field])));
    }
    return yes.contains(word);
}

SkuId SkuCollector::skuIn(const Table& table) {
    const std::string_view code = codeIn(table, Field::Sku);
    const CodeIndex::Entry spelling = spellings_.add(code);
    if (spelling.isNew) {
        skuOfSpelling_.push_back(catalog_.add(withoutFormulaGuard(code), skuKey(withoutFormulaGuard(code))));
    }
    const SkuId sku = skuOfSpelling_[spelling.number];
    if (table.has(Field::Description) && !table[Field::Description].empty()) {
        voteFor(sku, table[Field::Description].substr(0, 1000));
    }
    return sku;
}

/// Exports also hold remarks in that column. Boyer and Moore's vote finds the text of most rows in one pass.
void SkuCollector::voteFor(SkuId sku, std::string_view description) {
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
