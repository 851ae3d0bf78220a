#include "core/io/text/dates.h"

#include "core/io/files/files.h"
#include "core/io/text/numbers.h"

#include <QDate>
#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace reslot {
namespace {

QDate epoch() {
    return {1970, 1, 1};
}

std::optional<Timestamp> midnightOf(int year, int month, int day) {
    if (year < 100) {
        year += year < 70 ? 2000 : 1900;
    }
    const QDate date(year, month, day);
    return date.isValid() && year >= 1900 && year < 2200 ? std::optional(epoch().daysTo(date) * secondsPerDay)
                                                         : std::nullopt;
}

Readings onlyReading(std::optional<Timestamp> moment) {
    return {moment, moment};
}

/// From 1 to 12, or 0 if the word is no month in any of the usual languages.
int monthNamed(const QString& word) {
    static const QHash<QString, int> months = [] {
        QHash<QString, int> names{{QStringLiteral("sept"), 9}, {QStringLiteral("mrz"), 3}};
        for (const auto language : {QLocale::Polish, QLocale::Portuguese, QLocale::Dutch, QLocale::Italian,
                                    QLocale::Spanish, QLocale::French, QLocale::German, QLocale::English}) {
            for (int month = 1; month <= 12; ++month) {
                for (const auto format : {QLocale::LongFormat, QLocale::ShortFormat}) {
                    names.insert(QLocale(language).monthName(month, format).toLower().remove(u'.'), month);
                    names.insert(QLocale(language).standaloneMonthName(month, format).toLower().remove(u'.'),
                                 month);
                }
            }
        }
        return names;
    }();
    return months.value(word.toLower());
}

/// Takes the time of day, with any zone after it, out of the text. None if it is impossible; 0 if there is
/// none.
std::optional<Timestamp> takeTimeOfDay(QString& text) {
    static const QRegularExpression pattern(
        QStringLiteral(
            R"(T?(?<!\d)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT)?(?:[+-]\d\d(?::?\d\d)?)?)"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch()) {
        return 0;
    }
    int hour = match.capturedView(1).toInt();
    if (match.capturedLength(4) > 0) {
        hour = hour % 12 + (match.capturedView(4).compare(u'p', Qt::CaseInsensitive) == 0 ? 12 : 0);
    }
    const QTime time(hour, match.capturedView(2).toInt(), match.capturedView(3).toInt());
    text.replace(match.capturedStart(), match.capturedLength(), u' ');
    return time.isValid() ? std::optional<Timestamp>(time.msecsSinceStartOfDay() / 1000) : std::nullopt;
}

std::optional<Timestamp> fromPlainNumber(double number) {
    if (number < 0 || number >= 1e14) {
        return std::nullopt;
    }
    const auto whole = static_cast<std::int64_t>(number);
    const auto dayFrom = [](std::int64_t digits) {
        return midnightOf(static_cast<int>(digits / 10'000), static_cast<int>(digits / 100 % 100),
                          static_cast<int>(digits % 100));
    };
    if (number < 1e5) {
        constexpr double serialOf1970 = 25'569;
        return std::llround((number - serialOf1970) * secondsPerDay);
    }
    if (number < 1e8) {
        return dayFrom(whole);
    }
    if (number < 1e13) {
        return number < 1e10 ? whole : whole / 1000;
    }
    const std::optional<Timestamp> day = dayFrom(whole / 1'000'000);
    return day ? std::optional(*day + whole / 10'000 % 100 * 3600 + whole / 100 % 100 * 60 + whole % 100)
               : std::nullopt;
}

Readings parseDay(const QString& text, DateOrder order) {
    if (text.size() == 6 && std::ranges::all_of(text, [](QChar one) { return one >= u'0' && one <= u'9'; })) {
        const auto pair = [&](int at) { return QStringView(text).sliced(at, 2).toInt(); };
        return order != DateOrder::FromTheDates
                   ? Readings{midnightOf(pair(4), pair(2), pair(0)), midnightOf(pair(4), pair(0), pair(2))}
                   : onlyReading(midnightOf(pair(0), pair(2), pair(4)));
    }
    if (const std::optional<double> number = parseNumber(text.toStdString(), text.contains(u','))) {
        return onlyReading(fromPlainNumber(*number));
    }
    static const QRegularExpression token(QStringLiteral(R"(([0-9]+)|\p{L}+)"));
    std::vector<int> numbers;
    int month = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (match.capturedLength(1) > 0) {
            numbers.push_back(match.capturedLength(1) <= 4 ? match.capturedView(1).toInt() : -1);
        } else if (const int named = monthNamed(match.captured())) {
            month = named;
        }
    }
    if (std::ranges::count(numbers, -1) > 0 || numbers.size() != (month > 0 ? 2 : 3)) {
        return {};
    }
    const bool yearFirst = numbers[0] > 31;
    if (month > 0) {
        return onlyReading(yearFirst ? midnightOf(numbers[0], month, numbers[1])
                                     : midnightOf(numbers[1], month, numbers[0]));
    }
    if (yearFirst) {
        return onlyReading(midnightOf(numbers[0], numbers[1], numbers[2]));
    }
    const Readings readings{midnightOf(numbers[2], numbers[1], numbers[0]),
                            midnightOf(numbers[2], numbers[0], numbers[1])};
    // Wherever dates are written with dots, the day comes first.
    return order == DateOrder::FromTheDates && text.contains(u'.') && readings.dayFirst
               ? onlyReading(readings.dayFirst)
               : readings;
}

} // namespace

Readings parseMoment(std::string_view text, DateOrder order) {
    constexpr std::size_t longestMoment = 80;
    if (text.empty() || text.size() > longestMoment) {
        return {};
    }
    QString day = toQt(text);
    const std::optional<Timestamp> timeOfDay = takeTimeOfDay(day);
    if (!timeOfDay) {
        return {};
    }
    day = day.trimmed();
    Readings readings = day.isEmpty() ? onlyReading(0) : parseDay(day, order);
    for (std::optional<Timestamp>* reading : {&readings.dayFirst, &readings.monthFirst}) {
        if (*reading) {
            **reading += *timeOfDay;
        }
    }
    return readings;
}

std::optional<std::string> isoDay(Timestamp moment) {
    if (!hasRealDate(moment)) {
        return std::nullopt;
    }
    return epoch().addDays(moment / secondsPerDay).toString(Qt::ISODate).toStdString();
}

} // namespace reslot
