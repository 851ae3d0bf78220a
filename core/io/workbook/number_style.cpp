#include "core/io/workbook/number_style.h"

#include <QDateTime>
#include <QRegularExpression>

#include <cmath>

namespace reslot {
namespace {

/// Stands for a digit in a mask, whose literal text may hold zeros of its own.
constexpr QChar digitPlace = QChar::Null;

/// Empty unless the format pads digits, and puts no more than text before and between them. Text behind them
/// is a unit.
QString maskOf(const QString& format) {
    static const QRegularExpression token(QStringLiteral(R"re("([^"]*)"|\\(.)|([- /])|(0)|(.))re"));
    QString mask;
    for (const QRegularExpressionMatch& match : token.globalMatch(format.section(u';', 0, 0))) {
        if (match.capturedLength(5) > 0) {
            return {};
        }
        mask += match.capturedLength(4) > 0 ? QString(digitPlace)
                                            : match.captured(1) + match.captured(2) + match.captured(3);
    }
    return mask.count(digitPlace) > 1 && mask.endsWith(digitPlace) ? mask : QString();
}

QString momentAt(double serial, bool countsFrom1904) {
    const QDateTime epoch(countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30), {0, 0}, Qt::UTC);
    const QDateTime moment = epoch.addSecs(std::llround(serial * 86'400));
    if (serial < 1) {
        return moment.time().toString(Qt::ISODate);
    }
    return serial == std::floor(serial) ? moment.date().toString(Qt::ISODate)
                                        : moment.toString(Qt::ISODate).chopped(1);
}

} // namespace

NumberStyle::NumberStyle(int id, QString format) {
    static const QRegularExpression literals(QStringLiteral(R"("[^"]*"|\[[^\]]*\]|\\.|_.)"));
    static const QRegularExpression momentLetters(QStringLiteral("[dmyhs]"),
                                                  QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestFormat = 255;
    format.truncate(longestFormat);
    mask_ = maskOf(format);
    const bool isBuiltInMoment =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    isMoment_ = isBuiltInMoment || format.remove(literals).contains(momentLetters);
}

std::string NumberStyle::shown(double number, bool countsFrom1904) const {
    constexpr double lastSerial = 2'958'465;
    if (isMoment_ && number >= 0 && number <= lastSerial) {
        return momentAt(number, countsFrom1904).toStdString();
    }
    if (number != std::floor(number) || std::abs(number) >= 1e18) {
        return QString::number(number, 'g', 15).toStdString();
    }
    const auto whole = static_cast<qint64>(number);
    return mask_.isEmpty() || whole < 0 ? std::to_string(whole) : masked(whole).toStdString();
}

QString NumberStyle::masked(qint64 number) const {
    QString text = mask_;
    for (qsizetype at = text.size() - 1; at >= 0; --at) {
        if (text[at] == digitPlace) {
            text[at] = QChar(u'0' + static_cast<int>(number % 10));
            number /= 10;
        }
    }
    return number > 0 ? text.insert(mask_.indexOf(digitPlace), QString::number(number)) : text;
}

} // namespace reslot
