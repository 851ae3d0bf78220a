#include "core/io/import/forecast_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/sku_collector.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/dates.h"
#include "core/io/text/numbers.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

namespace {

std::optional<double> amountIn(const TableRows& row, Field field) {
    return isMissing(row[field]) ? std::nullopt : std::optional(numberIn(row, field));
}

/// "2" and "x2" are twice the usual demand, and so is "+100 %".
double upliftIn(const TableRows& row) {
    constexpr double most = 1000;
    std::string cell(row[Field::Uplift]);
    if (isMissing(cell)) {
        return 1;
    }
    const std::string header = lowerCase(row.headerOf(Field::Uplift));
    const bool isPercent = std::ranges::any_of(std::array{"%", "percent", "pct"}, [&](const char* sign) {
        return (cell + header).find(sign) != std::string::npos;
    });
    std::erase_if(
        cell, [](char letter) { return letter == '%' || letter == 'x' || letter == 'X' || letter == '+'; });
    const std::optional<double> number =
        parseNumber(trimmed(cell), row.spelling().hasDecimalComma || cell.find('.') == std::string::npos);
    const double uplift = isPercent ? 1 + number.value_or(0) / 100 : number.value_or(0);
    if (!number || uplift < 0 || uplift > most) {
        throw BadRow(say("%1 under %2 is no uplift. Write 2 or +100 % for twice the usual demand.",
                         inQuotes(row[Field::Uplift]), inQuotes(row.headerOf(Field::Uplift))));
    }
    return uplift;
}

Timestamp dayIn(const TableRows& row, Field field, DateOrder order) {
    if (isEmptyDate(row[field])) {
        return 0;
    }
    const auto [dayFirst, monthFirst] = parseMoment(row[field], order);
    if (dayFirst && monthFirst && dayFirst != monthFirst && order == DateOrder::FromTheDates) {
        throw BadRow(say("%1 could have the day or the month first. Write it as year-month-day, or say which "
                         "comes first (date_order).",
                         inQuotes(row[field])));
    }
    const std::optional<Timestamp> day =
        dayFirst && (order != DateOrder::MonthFirst || !monthFirst) ? dayFirst : monthFirst;
    if (!day || !hasRealDate(*day)) {
        throw BadRow(say("%1 under %2 is no date.", inQuotes(row[field]), inQuotes(row.headerOf(field))));
    }
    return *day;
}

} // namespace

bool looksLikeAForecast(const QString& path, const Settings& reading) {
    try {
        const Table table(path, forLists(reading), Expect::Forecast);
        return !table.has(Field::Order) && !table.has(Field::Location) &&
               (table.has(Field::ForecastPicks) || table.has(Field::ForecastUnits) ||
                table.has(Field::Uplift));
    } catch (const InputError&) {
        return false;
    }
}

std::shared_ptr<const Forecast> readForecast(const QString& path, const Settings& reading) {
    Table table(path, forLists(reading), Expect::Forecast);
    const Field units = table.has(Field::ForecastUnits) ? Field::ForecastUnits : Field::Quantity;
    Forecast forecast{table.has(Field::ForecastPicks) || table.has(units) ? Forecast::Kind::ExpectedPicks
                                                                          : Forecast::Kind::Promotions,
                      {absolutePath(path).toStdString()}};
    SkuCollector skus;
    const DateOrder order = table.reading()[setting::dateOrder];
    forecast.notes = readListRows(table, Field::Sku, [&](const TableRows& row) {
        Forecast::Row one{.picks = amountIn(row, Field::ForecastPicks),
                          .units = amountIn(row, units),
                          .uplift = upliftIn(row)};
        if (one.uplift != 1) {
            one.firstDay = dayIn(row, Field::FirstDay, order);
            one.lastDay = dayIn(row, Field::LastDay, order);
        }
        if (one.lastDay != 0 && one.lastDay < one.firstDay) {
            throw BadRow(say("The promotion ends before it begins."));
        }
        one.sku = skus.add(codeIn(row, Field::Sku));
        forecast.rows.push_back(one);
    });
    if (forecast.rows.empty()) {
        throw InputError(say("%1 has no SKUs below its header.", table.fileName()));
    }
    forecast.catalog = std::move(skus).takeCatalog();
    return std::make_shared<const Forecast>(std::move(forecast));
}

std::shared_ptr<const Forecast> forecastOf(const OrderSource& known) {
    const Orders& orders = known.orders;
    Forecast forecast{
        Forecast::Kind::KnownOrders, known.paths, orders.catalog(), {}, orders.size(), known.notes};
    const IdVector<SkuId, UnitRate> rates = unitRatesOf(orders, orders.catalog().size());
    const auto count = static_cast<double>(orders.size());
    for (const SkuId sku : rates.ids()) {
        forecast.rows.push_back({sku, rates[sku].picks * count, rates[sku].units * count});
    }
    return std::make_shared<const Forecast>(std::move(forecast));
}

} // namespace reslot
