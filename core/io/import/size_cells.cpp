#include "core/io/import/size_cells.h"

#include "core/base/ids.h"
#include "core/base/words.h"
#include "core/io/import/list_rows.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/numbers.h"

#include <QRegularExpression>

namespace reslot {

std::pair<std::string_view, std::string_view> numberAndUnitIn(std::string_view cell) {
    const std::size_t lastDigit = cell.find_last_of("0123456789");
    // Full-width digits take three bytes, of which these are the first two.
    const std::size_t lastWide = cell.rfind("\xEF\xBC");
    const std::size_t endOfWide =
        lastWide == std::string_view::npos ? 0 : std::min(lastWide + 3, cell.size());
    const std::size_t end = lastDigit == std::string_view::npos ? endOfWide : lastDigit + 1;
    const std::string_view unit = trimmed(cell.substr(end));
    return {trimmed(cell.substr(0, end)), unit == "\"" ? "in" : unit};
}

SizeCells::SizeCells(const Table& table) : fileName_(table.fileName()) {
    using enum Field;
    for (const Field field : {CaseHeight, CaseWidth, CaseLength, Dimensions, Depth, Height, Width, Length}) {
        const double unit = headerUnits_.at(indexOf(field)) =
            unitInHeader(table, field, vocabulary().lengths);
        if (unit > 0) {
            anyHeaderUnit_ = unit;
        }
    }
}

Metres SizeCells::lengthIn(std::string_view cell, Field field, const TableRows& row) const {
    const auto [digits, ownUnit] = numberAndUnitIn(cell);
    const double number =
        digits.empty() ? 0 : parseNumber(digits, row.spelling().hasDecimalComma).value_or(0);
    if (number <= 0 || number > largestMeasure) {
        return 0;
    }
    if (const std::string_view named = ownUnit.empty() ? row[Field::LengthUnit] : ownUnit; !named.empty()) {
        return number * vocabulary().lengths.sizeIn(named).value_or(0);
    }
    const double inHeader =
        headerUnits_.at(indexOf(field)) > 0 ? headerUnits_.at(indexOf(field)) : anyHeaderUnit_;
    hasGuessed_ = hasGuessed_ || inHeader == 0;
    return inHeader > 0 ? Metres(number * inHeader) : number * oneCentimetre;
}

Box SizeCells::boxIn(const TableRows& row) const {
    using enum Field;
    const auto sideIn = [&](Field field) { return lengthIn(row[field], field, row); };
    if (row.has(Height)) {
        return {sideIn(row.has(Width) ? Width : Length),
                sideIn(row.has(Depth) || !row.has(Width) ? Depth : Length), sideIn(Height)};
    }
    static const QRegularExpression times(QStringLiteral("[xX×*]"));
    const QStringList sides = row[Dimensions].empty() ? QStringList() : toQt(row[Dimensions]).split(times);
    if (sides.size() != 3) {
        return {};
    }
    const std::string last = sides[2].toStdString();
    const auto sideAt = [&](qsizetype at) {
        const std::string side = sides[at].toStdString();
        return lengthIn(numberAndUnitIn(side).second.empty() ? message(side, numberAndUnitIn(last).second)
                                                             : side,
                        Dimensions, row);
    };
    return {sideAt(0), sideAt(1), sideAt(2)};
}

Box SizeCells::caseIn(const TableRows& row) const {
    const auto sideIn = [&](Field field) { return lengthIn(row[field], field, row); };
    return {sideIn(Field::CaseWidth), sideIn(Field::CaseLength), sideIn(Field::CaseHeight)};
}

std::optional<std::string> SizeCells::noteOnUnit() const {
    if (!hasGuessed_) {
        return std::nullopt;
    }
    return say("The sizes in %1 name no unit, and are taken to be centimetres. For another, put it in a "
               "header: height (mm).",
               fileName_);
}

} // namespace reslot
