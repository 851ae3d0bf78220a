#include "ui/kit/theme/format.h"

#include "core/base/words.h"
#include "core/io/text/dates.h"

#include <QDate>
#include <QLabel>
#include <QLocale>

namespace reslot::ui {

namespace {

QString roughText(const Range& range) {
    return QString::fromStdString(roughly(range)).replace(u'-', u'−');
}

QString inCurrency(const QString& amount, std::string_view currency) {
    const QString name = currency.empty() ? QLocale().currencySymbol(QLocale::CurrencyIsoCode)
                                          : QString::fromStdString(std::string(currency));
    return name.isEmpty() ? amount : amount + u'\u00A0' + name;
}

} // namespace

QString Format::number(double value, int decimals) {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    const bool negative = std::round(value * std::pow(10, decimals)) < 0;
    return (negative ? QStringLiteral("−") : QString()) + locale.toString(std::abs(value), 'f', decimals);
}

QString Format::metres(Metres length, int decimals) {
    return tr("%1\u00A0m").arg(number(length.value(), decimals));
}

QString Format::distance(Metres length) {
    if (magnitude(length) < 10'000) {
        return metres(length);
    }
    return tr("%1\u00A0km").arg(number(length / oneKilometre, magnitude(length) < 1e6 ? 1 : 0));
}

QString Format::hours(double hours) {
    return tr("%1\u00A0h").arg(number(hours, std::abs(hours) < 1000 ? 1 : 0));
}

QString Format::seconds(Seconds time) {
    return tr("%1\u00A0s").arg(number(time.value()));
}

QString Format::percent(double percent) {
    return tr("%1\u00A0%").arg(number(percent, 1));
}

QString Format::money(double amount, std::string_view currency) {
    return inCurrency(number(amount), currency);
}

QString Format::money(const Range& amounts, std::string_view currency) {
    const QString text = inCurrency(roughText(amounts), currency);
    return text == roughText(amounts) ? tr("%1 in wages").arg(text) : text;
}

QString Format::hours(const Range& range) {
    return tr("%1\u00A0h").arg(roughText(range));
}

QString Format::percent(const Range& range) {
    return tr("%1\u00A0%").arg(roughText(range));
}

QString Format::day(std::int64_t moment) {
    const QDate date = QDate::fromString(QString::fromStdString(isoDay(moment).value_or("")), Qt::ISODate);
    return QLocale().toString(date, tr("d MMM yyyy"));
}

QString translated(std::string_view text) {
    return QString::fromStdString(translate(text));
}

QString titleOf(std::string_view label, std::string_view unit) {
    return translated(label) + (unit.empty() ? QString() : ", " + translated(unit));
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QString plainToolTip(const QString& text) {
    return "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

QString withoutMnemonics(QString text) {
    return text.replace(u'&', "&&");
}

double roundStepAbove(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double step : {1, 2, 5}) {
        if (step * decade >= value) {
            return step * decade;
        }
    }
    return 10 * decade;
}

QString Format::duration(Seconds time) {
    return time < 1.5 * oneHour ? tr("%1\u00A0min").arg(number(time / oneMinute, time < 600 ? 1 : 0))
                                : hours(time / oneHour);
}

} // namespace reslot::ui
