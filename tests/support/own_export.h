#pragma once

#include <QString>

namespace reslot::test {

/// A manager's export: a title, German names, semicolons, postage, and where each line was picked. Four
/// aisles hold 30 SKUs, and the best sellers stand farthest from the depot.
inline QByteArray ownExport() {
    QString text = "Kommissionierung 2025;;;;\r\n\r\nAuftrag;Datum;Artikel;Menge;Lagerplatz\r\n";
    for (int order = 0; order < 240; ++order) {
        const QString start = QStringLiteral("K%1;%2.03.2025;").arg(order).arg(10 + order / 20);
        for (const int sku : {order % 30, 29 - order % 3}) {
            text += start + QStringLiteral("%1;1,0;%2-%3-1\r\n")
                                .arg(sku, 5, 10, QChar(u'0'))
                                .arg(QChar(u'A' + (sku + 10) / 10 - (sku < 5 ? 1 : 0)))
                                .arg(sku % 10 + 1, 2, 10, QChar(u'0'));
        }
        text += start + "PORTO;1;\r\n";
    }
    return text.toUtf8();
}

} // namespace reslot::test
