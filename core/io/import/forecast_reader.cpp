#include "core/io/import/forecast_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/io/import/list_rows.h"
#include "core/io/import/order_times.h"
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

/// Whether the day or the month comes first is decided at the end, from all the dates of the file.
class PromotionDays {
public:
    explicit PromotionDays(DateOrder order) : order_(order) {}

    /// For the next row of the forecast. Throws BadRow, and then takes nothing.
    void add(const TableRows& row, bool isPromotion) {
        const auto readingsOf = [&](Field field) {
            const Readings both =
                isPromotion && !isEmptyDate(row[field]) ? parseMoment(row[field], order_) : Readings{0, 0};
            if (const Timestamp day = both.dayFirst.value_or(both.monthFirst.value_or(-1));
                day != 0 && !hasRealDate(day)) {
                throw BadRow(
                    say("%1 under %2 is no date.", inQuotes(row[field]), inQuotes(row.headerOf(field))));
            }
            if (both.dayFirst != both.monthFirst && example_.empty()) {
                example_ = row[field];
            }
            return both;
        };
        rows_.push_back({readingsOf(Field::FirstDay), readingsOf(Field::LastDay), row.rowNumber()});
    }

    /// Throws InputError if no order fits all rows, and AmbiguousDates if both do.
    void giveTo(Forecast& forecast, const std::string& fileName) const {
        const Row* againstDayFirst = firstThatDoesNotFit(&Readings::dayFirst);
        const Row* againstMonthFirst = firstThatDoesNotFit(&Readings::monthFirst);
        if (order_ == DateOrder::FromTheDates && againstDayFirst == nullptr && againstMonthFirst == nullptr &&
            !example_.empty()) {
            throw AmbiguousDates(
                InputError(say("%1: %2 could have the day or the month first. Say which with --date-order.",
                               fileName, inQuotes(example_))),
                example_);
        }
        const bool isMonthFirst =
            order_ == DateOrder::MonthFirst ||
            (order_ == DateOrder::FromTheDates && againstDayFirst != nullptr && againstMonthFirst == nullptr);
        if (const Row* unfit = isMonthFirst ? againstMonthFirst : againstDayFirst) {
            throw InputError(say("%1, row %2: the promotion ends before it begins, or its dates are not "
                                 "written like the others.",
                                 fileName, unfit->number));
        }
        const Reading reading = isMonthFirst ? &Readings::monthFirst : &Readings::dayFirst;
        for (std::size_t at = 0; at < rows_.size(); ++at) {
            forecast.rows[at].firstDay = (rows_[at].first.*reading).value_or(0);
            forecast.rows[at].lastDay = (rows_[at].last.*reading).value_or(0);
        }
    }

private:
    using Reading = std::optional<Timestamp> Readings::*;
    struct Row {
        Readings first;
        Readings last;
        std::size_t number = 0;
    };

    const Row* firstThatDoesNotFit(Reading reading) const {
        const auto found = std::ranges::find_if(rows_, [reading](const Row& row) {
            return !(row.first.*reading) || !(row.last.*reading) ||
                   (row.last.*reading != 0 && row.last.*reading < row.first.*reading);
        });
        return found != rows_.end() ? &*found : nullptr;
    }

    DateOrder order_;
    std::vector<Row> rows_;
    std::string example_;
};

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
    PromotionDays days(table.reading()[setting::dateOrder]);
    forecast.notes = readListRows(table, Field::Sku, [&](const TableRows& row) {
        Forecast::Row one{.picks = amountIn(row, Field::ForecastPicks),
                          .units = amountIn(row, units),
                          .uplift = upliftIn(row)};
        const std::string_view code = codeIn(row, Field::Sku);
        days.add(row, one.uplift != 1);
        one.sku = skus.add(code);
        forecast.rows.push_back(one);
    });
    if (forecast.rows.empty()) {
        throw InputError(say("%1 has no SKUs below its header.", table.fileName()));
    }
    days.giveTo(forecast, table.fileName());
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
