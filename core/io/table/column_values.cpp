#include "core/io/table/column_values.h"

#include "core/io/files/files.h"
#include "core/io/text/numbers.h"
#include "core/io/workbook/workbook.h"

#include <QRegularExpression>

#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace reslot {
namespace {

bool isNearlyAll(std::size_t some, std::size_t all) {
    return all > 0 && 5 * some >= 4 * all;
}

bool hasMatch(const QRegularExpression& pattern, std::string_view cell) {
    constexpr std::size_t enough = 80;
    return pattern.match(toQt(cell.substr(0, enough))).hasMatch();
}

} // namespace

ColumnValues::ColumnValues(std::span<const SampleRow> rows, std::size_t column) {
    for (const SampleRow& row : rows) {
        const bool isFilled = column < row.cells.size() && !row.cells[column].empty() &&
                              row.cells[column] != Workbook::formulaWithoutValue;
        cells_.push_back(isFilled ? row.cells[column] : std::string_view());
        if (isFilled) {
            filled_.push_back(cells_.back());
        }
    }
    const std::set<std::string_view> distinct(filled_.begin(), filled_.end());
    distinct_.assign(distinct.begin(), distinct.end());
}

template <class Test>
bool ColumnValues::mostly(const Test& test) const {
    constexpr std::size_t enough = 25;
    std::size_t tried = 0;
    std::size_t passed = 0;
    for (std::size_t at = 0; at < filled_.size(); at += filled_.size() / enough + 1, ++tried) {
        passed += test(filled_[at]) ? 1 : 0;
    }
    return isNearlyAll(passed, tried);
}

bool ColumnValues::repeatsDownwards() const {
    return std::ranges::adjacent_find(cells_, [](std::string_view one, std::string_view next) {
               return !one.empty() && one == next;
           }) != cells_.end();
}

bool ColumnValues::areNumbers() const {
    return mostly(
        [](std::string_view cell) { return parseNumber(cell.substr(0, cell.find(' ')), false).has_value(); });
}

bool ColumnValues::areDates() const {
    return !std::ranges::all_of(distinct_, isEmptyDate) && mostly([](std::string_view cell) {
        const Readings readings = parseMoment(cell);
        return isEmptyDate(cell) || hasRealDate(readings.dayFirst.value_or(readings.monthFirst.value_or(0)));
    });
}

bool ColumnValues::areUnmistakableDates() const {
    static const QRegularExpression yearOrTime(
        QStringLiteral(R"(^(19|20)\d\d[-./]\d\d?[-./]\d|^\d\d?[-./]\w+[-./](19|20)\d\d\b|\d:\d\d)"));
    return mostly([](std::string_view cell) { return hasMatch(yearOrTime, cell); }) && areDates();
}

bool ColumnValues::areTimes() const {
    return mostly(
        [digits = timeDigits()](std::string_view cell) { return parseTimeOfDay(cell, digits).has_value(); });
}

bool ColumnValues::showTheClock() const {
    return mostly([](std::string_view cell) {
        return cell.find(':') != std::string_view::npos && parseTimeOfDay(cell).value_or(0) > 0;
    });
}

bool ColumnValues::areSerialMoments() const {
    static const QRegularExpression serial(QStringLiteral(R"(^[3-6]\d{4}[.,]\d*[1-9]\d*$)"));
    return mostly([](std::string_view cell) { return hasMatch(serial, cell); });
}

bool ColumnValues::lookLikeLocations() const {
    static const QRegularExpression parts(
        QStringLiteral(R"((^|/)(?=[^/]*\d)\w{1,4}([-./ ]\w{1,3}){2,5}( - \w+)?$)"));
    return mostly([](std::string_view cell) { return hasMatch(parts, cell); });
}

bool ColumnValues::haveCodesInBrackets() const {
    return 2 * static_cast<std::size_t>(std::ranges::count_if(filled_,
                                                              [](std::string_view cell) {
                                                                  return cell.starts_with('[') &&
                                                                         cell.find("] ") !=
                                                                             std::string_view::npos;
                                                              })) >
           filled_.size();
}

bool ColumnValues::areLineNumbers() const {
    constexpr std::size_t fewestRestarts = 3;
    const double step = isEmpty() ? 0 : parseNumber(filled_.front(), false).value_or(0);
    std::size_t restarts = 0;
    std::size_t steps = 0;
    double previous = 0;
    for (const std::string_view cell : filled_) {
        const double number = parseNumber(cell, false).value_or(-1);
        restarts += number == step ? 1 : 0;
        steps += number == previous + step ? 1 : 0;
        previous = number;
    }
    return step > 0 && restarts >= fewestRestarts && distinctCount() > 1 &&
           isNearlyAll(restarts + steps - 1, filled_.size());
}

bool ColumnValues::areWords() const {
    return mostly(
        [](std::string_view cell) { return cell.find_first_of("0123456789") == std::string_view::npos; });
}

bool ColumnValues::areSmallCounts() const {
    return distinctCount() > 1 && !areLineNumbers() && mostly([](std::string_view cell) {
               const double number = parseNumber(cell, false).value_or(0);
               return number >= 1 && number < 100 && number == std::floor(number);
           });
}

bool ColumnValues::groupRows() const {
    constexpr std::size_t fewestGroups = 5;
    std::vector<std::string_view> runs = filled_;
    runs.erase(std::unique(runs.begin(), runs.end()), runs.end());
    return repeatsDownwards() && distinctCount() >= fewestGroups && isNearlyAll(distinctCount(), runs.size());
}

bool ColumnValues::recur() const {
    return !isEmpty() && !isNearlyAll(distinctCount(), filled_.size());
}

TimeDigits ColumnValues::timeDigits() const {
    const auto areAll = [this](TimeDigits digits) {
        return mostly(
            [digits](std::string_view cell) { return cell.size() >= 3 && parseTimeOfDay(cell, digits); });
    };
    if (std::ranges::any_of(distinct_, [](std::string_view cell) {
            return cell.size() >= 5 && cell.find_first_not_of("0123456789") == std::string_view::npos;
        })) {
        return areAll(TimeDigits::ToTheSecond) ? TimeDigits::ToTheSecond : TimeDigits::Unknown;
    }
    return areAll(TimeDigits::ToTheMinute) ? TimeDigits::ToTheMinute : TimeDigits::Unknown;
}

std::optional<char> ColumnValues::markOfThreeDecimals() const {
    constexpr std::size_t fewestToTell = 3;
    for (const char mark : {',', '.'}) {
        const std::string round = mark + std::string("000");
        const auto hasMark = [&](std::string_view cell) {
            return cell.find(mark) != std::string_view::npos ||
                   cell.find_first_of("0123456789") == std::string_view::npos;
        };
        const auto isRound = [&](std::string_view cell) {
            return cell.find(round) != std::string_view::npos;
        };
        if (filled_.size() >= fewestToTell && std::ranges::all_of(distinct_, hasMark) && mostly(isRound)) {
            return mark;
        }
    }
    return std::nullopt;
}

std::size_t ColumnValues::distinctCountBeside(const ColumnValues& other) const {
    std::set<std::string_view> values;
    for (std::size_t row = 0; row < cells_.size(); ++row) {
        if (!cells_[row].empty()) {
            values.insert(other.cells_[row]);
        }
    }
    return values.size();
}

bool ColumnValues::follows(const ColumnValues& other) const {
    std::map<std::string_view, std::string_view> latest;
    std::size_t again = 0;
    std::size_t alike = 0;
    for (std::size_t row = 0; row < cells_.size(); ++row) {
        const auto [entry, isNew] = latest.emplace(other.cells_[row], cells_[row]);
        again += isNew ? 0 : 1;
        alike += !isNew && std::exchange(entry->second, cells_[row]) == cells_[row] ? 1 : 0;
    }
    return again == 0 || isNearlyAll(alike, again);
}

} // namespace reslot
