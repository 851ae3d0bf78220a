#include "core/io/table/cell_values.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/text/numbers.h"
#include "core/model/demand/orders.h"

#include <QRegularExpression>

#include <cmath>

namespace reslot {
namespace {

/// A spreadsheet writes a long number as 5.01237E+12, which many codes then share. 1.001E+03 has lost
/// nothing.
bool isRoundedNumber(std::string_view code) {
    static const QRegularExpression rounded(QStringLiteral(R"(^\d([.,]\d+)?[Ee]\+\d\d$)"));
    return code.size() > 4 && code[code.size() - 3] == '+' && rounded.match(toQt(code)).hasMatch() &&
           std::ssize(code) - std::ssize(std::string_view("1.E+00")) < toQt(code).right(2).toInt();
}

[[noreturn]] void refuseSpreadsheetError(const TableRows& row, Field field) {
    const std::string header = inQuotes(row.headerOf(field));
    throw BadRow(row[field] == Workbook::formulaWithoutValue
                     ? say("the %1 cell holds a formula with no stored value. Open the file in a spreadsheet "
                           "and save it.",
                           header)
                     : say("the %1 cell holds the spreadsheet error %2.", header, row[field]));
}

/// Also "5 pcs".
std::optional<double> quantityFrom(std::string_view text, bool decimalComma) {
    const std::optional<double> number = parseNumber(text, decimalComma);
    const std::size_t space = number ? std::string_view::npos : text.rfind(' ');
    return space != std::string_view::npos && vocabulary().values.pieces.has(Phrase(text.substr(space)).whole)
               ? parseNumber(trimmed(text.substr(0, space)), decimalComma)
               : number;
}

} // namespace

std::string skuKey(std::string_view code) {
    return toQt(code).toCaseFolded().normalized(QString::NormalizationForm_C).toStdString();
}

bool isWordForNothing(std::string_view cell) {
    return cell == "NULL" || cell == "null" || cell == "NaN" || cell == "nan" || cell == "N/A" ||
           cell == "n/a" || cell == "\\N";
}

bool isSpreadsheetError(std::string_view cell) {
    // In any language they are capitals and end in a mark: #REF!, #WERT!, #DIV/0!, #NAME?.
    static const QRegularExpression error(QStringLiteral(R"(^#(N/A|NV|¡?¿?\p{Lu}+(/0)?[!?])$)"));
    return cell.starts_with('#') && (cell.back() < '0' || cell.back() > '9') &&
           error.match(toQt(cell)).hasMatch();
}

std::string_view codeIn(const TableRows& row, Field field) {
    constexpr std::size_t longestCode = 200;
    const std::string_view code = row[field];
    if (isMissing(code)) {
        return {};
    }
    if (code.size() > longestCode) {
        throw BadRow(say("the code %1 is longer than the limit of %2 bytes.", inQuotes(code), longestCode));
    }
    if (code.starts_with('#') && isSpreadsheetError(code)) {
        refuseSpreadsheetError(row, field);
    }
    if (isRoundedNumber(code)) {
        throw BadRow(say("a spreadsheet has rounded the code %1, so that it cannot be told from others. "
                         "Export it again as text.",
                         inQuotes(code)));
    }
    return code;
}

Units unitsIn(const TableRows& row) {
    const std::string_view text = row[Field::Quantity];
    if (text.size() == 1 && text.front() >= '0' && text.front() <= '9') { // As most are.
        return text.front() - '0';
    }
    const std::optional<double> quantity = quantityFrom(text, row.spelling().hasDecimalComma);
    if (!quantity && isSpreadsheetError(text)) {
        refuseSpreadsheetError(row, Field::Quantity);
    }
    if (!quantity) {
        throw BadRow(text.empty() ? say("the %1 cell is empty.", inQuotes(row.headerOf(Field::Quantity)))
                                  : say("the quantity %1 is not a number.", inQuotes(text)));
    }
    if (*quantity > Orders::maxUnits) {
        throw BadRow(say("the quantity %1 is above the limit of %2.", inQuotes(text), Orders::maxUnits));
    }
    return static_cast<Units>(*quantity > 0 ? std::ceil(*quantity)
                                            : std::floor(std::max<double>(*quantity, -Orders::maxUnits)));
}

double exactQuantityIn(const TableRows& row) {
    return quantityFrom(row[Field::Quantity], row.spelling().hasDecimalComma).value_or(0);
}

bool mayBeThousands(std::string_view text, Units units) {
    return text.size() >= 5 && units > 0 && units < 1000 && text.find_first_of(".,") == text.size() - 4 &&
           !text.starts_with('0') && !text.ends_with("000");
}

std::string doubtAboutThousands(std::string_view text, Units units) {
    return say("the quantity %1 was read as %2, and not as thousands.", inQuotes(text), units);
}

double numberIn(const TableRows& row, Field field, Sign sign) {
    const std::optional<double> number =
        isMissing(row[field]) ? 0 : parseNumber(row[field], row.spelling().hasDecimalComma);
    if (!number && isSpreadsheetError(row[field])) {
        refuseSpreadsheetError(row, field);
    }
    if (!number || std::abs(*number) > largestMeasure || (sign == Sign::NotNegative && *number < 0)) {
        throw BadRow(
            sign == Sign::Any
                ? say("the %1 %2 is not a number.", plainNameOf(field), inQuotes(row[field]))
                : say("the %1 %2 is not a number from 0.", plainNameOf(field), inQuotes(row[field])));
    }
    return *number;
}

std::optional<bool> yesOrNo(std::string_view cell) {
    const QString word = cell.empty() ? QString() : Phrase(cell).whole;
    if (vocabulary().values.yes.has(word)) {
        return true;
    }
    return cell == "-" || vocabulary().values.no.has(word) ? std::optional(false) : std::nullopt;
}

bool flagIn(const TableRows& row, Field field) {
    const std::optional<bool> flag = yesOrNo(row[field]);
    if (!flag && !row[field].empty()) {
        throw BadRow(say("the %1 cell must say yes or no, not %2.", inQuotes(row.headerOf(field)),
                         inQuotes(row[field])));
    }
    return flag.value_or(false);
}

} // namespace reslot
