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

/// "15.15.00" as "15:15:00" behind a date, and "下午 3:15" as "3:15 PM".
void respellTime(QString& text) {
    static const QRegularExpression behindDate(
        QStringLiteral(R"((\d+[-./]\w+[-./]\d+[-\sT,]+\d\d?)[.h](\d\d)(?:\.(\d\d))?(?!\d))"));
    static const QRegularExpression leadingHalf(
        QStringLiteral(R"((?:(上午|午前|오전)|下午|午後|오후)\s*([\d:]+))"));
    if (const QRegularExpressionMatch match =
            text.contains(u':') ? QRegularExpressionMatch() : behindDate.match(text);
        match.hasMatch()) {
        text.replace(match.capturedStart(), match.capturedLength(),
                     match.captured(1) + u':' + match.captured(2) + u':' +
                         match.captured(3).rightJustified(2, u'0'));
    }
    if (const QRegularExpressionMatch match = leadingHalf.match(text); match.hasMatch()) {
        text.replace(match.capturedStart(), match.capturedLength(),
                     u' ' + match.captured(2) + (match.capturedLength(1) > 0 ? " AM" : " PM"));
    }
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

/// Most large exports are written so, and patterns would take longer than all the rest of reading them.
std::optional<Timestamp> fromPlainIso(std::string_view text) {
    constexpr std::string_view form = "0000-00-00 00:00:00";
    const auto fits = [](char one, char wanted) {
        return wanted == '0' ? one >= '0' && one <= '9' : one == wanted || (wanted == ' ' && one == 'T');
    };
    if ((text.size() != 10 && text.size() != 16 && text.size() != form.size()) ||
        !std::ranges::equal(text, form.substr(0, text.size()), fits)) {
        return std::nullopt;
    }
    const auto pair = [&](std::size_t at) {
        return at < text.size() ? 10 * (text[at] - '0') + text[at + 1] - '0' : 0;
    };
    const std::optional<Timestamp> day =
        pair(0) > 0 ? midnightOf(100 * pair(0) + pair(2), pair(5), pair(8)) : std::nullopt;
    const QTime time(pair(11), pair(14), pair(17));
    return day && time.isValid() ? std::optional(*day + time.msecsSinceStartOfDay() / 1000) : std::nullopt;
}

} // namespace

bool isEmptyDate(std::string_view text) {
    // Databases that cannot leave a date empty put in their first or their last one.
    constexpr std::array<std::string_view, 11> placeholders{
        "1970-01-01", "01.01.1970", "0001-01-01", "1753-01-01", "1899-12-3", "1900-01-0",
        "9999-12-31", "31.12.9999", "99991231",   "01.01.1753", "01/01/1900"};
    return text.find_first_not_of("0-./: T") == std::string_view::npos || text == "NULL" || text == "null" ||
           text == "N/A" || text == "NaT" ||
           std::ranges::any_of(placeholders, [&](std::string_view start) { return text.starts_with(start); });
}

std::optional<Timestamp> parseTimeOfDay(std::string_view text, TimeDigits digits) {
    static const QRegularExpression dotted(QStringLiteral(R"(^(\d\d?)[.h](\d\d)\.(\d\d))"));
    static const QRegularExpression shortDotted(QStringLiteral(R"(^(\d\d?)[.h](\d\d)(?![\d.]))"));
    constexpr std::size_t longestTime = 80;
    QString time = toQt(text.substr(0, longestTime));
    if (!text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos) {
        const qsizetype length = digits == TimeDigits::ToTheMinute ? 4 : 6;
        if (time.size() > length || (digits == TimeDigits::Unknown && time.size() < length - 1)) {
            return std::nullopt;
        }
        time = time.rightJustified(length, u'0').leftJustified(6, u'0').insert(4, u':').insert(2, u':');
    } else if (!time.contains(u':')) {
        time.replace(dotted, QStringLiteral(R"(\1:\2:\3)"));
        if (digits == TimeDigits::ToTheMinute) {
            time.replace(shortDotted, QStringLiteral(R"(\1:\2)"));
        }
    }
    respellTime(time);
    return time.contains(u':') ? takeTimeOfDay(time) : std::nullopt;
}

Readings parseMoment(std::string_view text, DateOrder order) {
    constexpr std::size_t longestMoment = 80;
    if (text.empty() || text.size() > longestMoment) {
        return {};
    }
    if (const std::optional<Timestamp> moment = fromPlainIso(text)) {
        return onlyReading(moment);
    }
    QString day = toQt(text);
    respellTime(day);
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

std::string anyIsoDay(Timestamp moment) {
    return epoch().addDays(moment / secondsPerDay).toString(Qt::ISODate).toStdString();
}

std::optional<std::string> isoDay(Timestamp moment) {
    return hasRealDate(moment) ? std::optional(anyIsoDay(moment)) : std::nullopt;
}

} // namespace reslot
