#pragma once

#include "core/io/import/order_reader.h"
#include "core/io/text/reading_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "tests/support/fixtures.h"

namespace reslot::test {

/// From "sku_column=2;exclude=A".
inline Settings readingOf(const QString& choices) {
    Settings reading;
    for (const QString& choice : choices.split(u';', Qt::SkipEmptyParts)) {
        const Setting& setting = *findSetting(readingSettings(), choice.section(u'=', 0, 0).toStdString());
        const std::string value = choice.section(u'=', 1).toStdString();
        reading.set(setting, setting.parse(value));
    }
    return reading;
}

inline OrderImport importOf(const QByteArray& bytes, const QString& choices = {}) {
    return readOrders({Scratch().write("orders.csv", bytes)}, readingOf(choices));
}

inline QString ordersIn(const QByteArray& bytes, const QString& choices = {}) {
    return spelled(importOf(bytes, choices).source.orders);
}

inline QString joined(const std::vector<std::string>& notes) {
    QStringList all;
    std::ranges::transform(notes, std::back_inserter(all), toQt);
    return all.join(u' ');
}

inline QString notesOn(const QByteArray& bytes, const QString& choices = {}) {
    return joined(importOf(bytes, choices).source.notes);
}

/// A row for each number from 1, which stands in for every %1.
inline QByteArray numberedRows(int count, const QString& row) {
    QString text;
    for (int number = 1; number <= count; ++number) {
        text += row.arg(number) + u'\n';
    }
    return text.toUtf8();
}

} // namespace reslot::test
