#pragma once

#include "core/base/random.h"

#include <QDate>

#include <cmath>

namespace reslot::test {

/// 42 orders a day of one or two lines. The best sellers move on by `drift` SKUs every week. From
/// `alteredFrom` on, other SKUs are ordered.
inline QByteArray driftingOrders(int days, int drift, int alteredFrom = 1000) {
    QByteArray text = "order,sku,date\n";
    Random random(1, RandomStream::Orders);
    for (int order = 0; order < 42 * days; ++order) {
        const int day = order / 42;
        for (int line = 0; line <= order % 2; ++line) {
            const auto rank = static_cast<int>(120 * std::pow(random.fraction(), 6));
            // Every SKU is ordered in the first days, so that their ids do not depend on the later ones.
            const int sku = order < 120 && line == 0
                                ? order
                                : 37 * (rank + drift * (day / 7) + (day >= alteredFrom ? 50 : 0)) % 120;
            text += QStringLiteral("%1,S%2,%3\n")
                        .arg(order)
                        .arg(sku)
                        .arg(QDate(2025, 3, 1).addDays(day).toString(Qt::ISODate))
                        .toUtf8();
        }
    }
    return text;
}

/// Its 120 SKUs, in the order of their numbers.
inline QByteArray stockOfDriftingShop() {
    QByteArray stock = "sku,location\n";
    for (int sku = 0; sku < 120; ++sku) {
        stock += QString::asprintf("S%d,%02d-%02d-%c1\n", sku, 1 + sku / 20, 1 + sku % 20 / 2,
                                   sku % 2 == 0 ? 'L' : 'R')
                     .toUtf8();
    }
    return stock;
}

} // namespace reslot::test
