#include "core/io/import/order_parser.h"

#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"

namespace reslot {
namespace {

/// Beside a date, only a time of day means anything: "time" may as well be a duration. A date's own time goes
/// first.
Readings withTimeOfDay(Readings day, std::optional<Timestamp> time) {
    for (std::optional<Timestamp>* reading : {&day.dayFirst, &day.monthFirst}) {
        if (*reading && **reading % secondsPerDay == 0) {
            **reading += time.value_or(0);
        }
    }
    return day;
}

/// Whether the day or the month comes first is not known yet, so the reading counts that is nearer to the
/// order.
std::int32_t timeAfter(const Readings& ordered, std::string_view text, DateOrder dateOrder) {
    constexpr Timestamp longestWait = 400 * secondsPerDay;
    const Readings picked = parseMoment(text, dateOrder);
    std::optional<Timestamp> nearest;
    for (const auto reading : {&Readings::dayFirst, &Readings::monthFirst}) {
        if (const std::optional<Timestamp>& order = ordered.*reading, &pick = picked.*reading;
            order && pick) {
            // A bare time of day before the order's is on the next day.
            const Timestamp bare = *pick + (*pick < *order % secondsPerDay ? secondsPerDay : 0);
            const Timestamp wait = hasRealDate(*pick) ? *pick - *order / secondsPerDay * secondsPerDay : bare;
            if (std::abs(wait) < std::abs(nearest.value_or(longestWait))) {
                nearest = wait;
            }
        }
    }
    return static_cast<std::int32_t>(nearest.value_or(ParsedRow::noTime));
}

std::uint32_t lastOf(const auto& list) {
    return static_cast<std::uint32_t>(list.size() - 1);
}

} // namespace

OrderParser::OrderParser(const Table& table)
    : filters_(filtersForOrders(table)), dateOrder_(table.reading()[setting::dateOrder]),
      locationCells_(table), packCells_(table) {}

void OrderParser::parse(TableRows& rows, std::size_t mostRows) {
    piece_.rows.clear();
    piece_.orders.clear();
    piece_.moments.clear();
    piece_.descriptions.clear();
    piece_.faults.clear();
    piece_.doubt.reset();
    while (piece_.rows.size() < mostRows && rows.next()) {
        ParsedRow& parsed = piece_.rows.emplace_back();
        parsed.number = static_cast<std::uint32_t>(rows.rowNumber());
        applyFilters(rows, parsed);
        try {
            readCells(rows, parsed);
        } catch (const BadRow& fault) {
            piece_.faults.emplace_back(fault.what());
            parsed.fault = lastOf(piece_.faults);
        }
    }
}

void OrderParser::applyFilters(const TableRows& row, ParsedRow& parsed) {
    std::uint32_t bit = 1;
    for (RowFilter& filter : filters_) {
        const std::string_view value = row.cell(filter.column());
        parsed.rejections |= filter.rejects(value) ? bit : 0;
        parsed.blanks |= value.empty() ? bit : 0;
        bit <<= 1U;
    }
}

/// The order and the SKU come first, since a row that is left out for them need not be readable.
void OrderParser::readCells(const TableRows& row, ParsedRow& parsed) {
    if (const std::string_view order = row[Field::Order]; !isMissing(order)) {
        if (piece_.orders.size() == 0 || !areSameCode(piece_.orders[lastOf(piece_.orders)], order)) {
            piece_.orders.append(codeIn(row, Field::Order));
        }
        parsed.order = lastOf(piece_.orders);
    }
    if (!isMissing(row[Field::Sku])) {
        parsed.sku = skus_.add(codeIn(row, Field::Sku)).number;
    }
    row.requireRegular();
    if (row.has(Field::Date) || row.has(Field::Time)) {
        parsed.moment = momentIn(row);
    }
    if (row.has(Field::Quantity)) {
        parsed.units = isMissing(row[Field::Quantity]) ? 0 : unitsIn(row);
        parsed.pack = packCells_.in(row);
        if (!piece_.doubt && mayBeThousands(row[Field::Quantity], parsed.units)) {
            piece_.doubt.emplace(parsed.number, doubtAboutThousands(row[Field::Quantity], parsed.units));
        }
    }
    if (!row[Field::Description].empty()) {
        piece_.descriptions.append(row[Field::Description]);
        parsed.description = lastOf(piece_.descriptions);
    }
    if (!isMissing(row[Field::Location])) {
        parsed.location = locationIn(row);
    }
    if (!row[Field::PickTime].empty() && parsed.moment != ParsedRow::none) {
        parsed.picked = timeAfter(piece_.moments[parsed.moment].readings, row[Field::PickTime], dateOrder_);
    }
    if (row.has(Field::Due) && !isMissing(row[Field::Due]) && parsed.moment != ParsedRow::none) {
        parsed.due = timeAfter(piece_.moments[parsed.moment].readings, row[Field::Due], dateOrder_);
    }
    if (!isMissing(row[Field::Picker])) {
        parsed.picker = PickLog::numberFor(row[Field::Picker]);
    }
    if (!isMissing(row[Field::Tour])) {
        parsed.tour = PickLog::numberFor(row[Field::Tour]);
    }
}

std::uint32_t OrderParser::momentIn(const TableRows& row) {
    const std::string_view date = row[row.has(Field::Date) ? Field::Date : Field::Time];
    const std::string_view time = row[Field::Time];
    if (!piece_.moments.empty() && date == date_ && time == time_) {
        return lastOf(piece_.moments);
    }
    if (date.empty() || (row.has(Field::Date) && isEmptyDate(date))) {
        return ParsedRow::none;
    }
    const std::optional<Timestamp> timeOfDay =
        time.empty() ? std::nullopt : parseTimeOfDay(time, row.spelling().timeDigits);
    const bool isBareTime = !row.has(Field::Date) && timeOfDay &&
                            time.find_first_of(":-/") == std::string_view::npos &&
                            row.spelling().timeDigits == TimeDigits::ToTheMinute;
    const Readings day = date == date_ ? day_ : (isBareTime ? Readings{0, 0} : parseMoment(date, dateOrder_));
    if (!day.dayFirst && !day.monthFirst) {
        throw BadRow(say("%1 is not a date.", inQuotes(date)));
    }
    date_ = date;
    time_ = time;
    day_ = day;
    piece_.moments.push_back({withTimeOfDay(day, timeOfDay), date_});
    return lastOf(piece_.moments);
}

/// A failed look-up in a spreadsheet leaves the pick as good as one with no location.
std::uint32_t OrderParser::locationIn(const TableRows& row) {
    const std::string_view code = row[Field::Location];
    if (const std::optional<std::uint32_t> known = locationCodes_.find(code)) {
        return *known;
    }
    if (isSpreadsheetError(code)) {
        return ParsedRow::none;
    }
    // Of several bins, the first is the one to pick from.
    std::string& own = locations_.emplace_back(locationCells_.in(row)).row.code;
    own = std::string(binsIn(own).front());
    return locationCodes_.add(code).number;
}

} // namespace reslot
