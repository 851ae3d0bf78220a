#pragma once

#include "core/io/import/item_reader.h"
#include "core/model/size_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

namespace reslot::test {

inline std::shared_ptr<const ItemSource> itemsFrom(const QString& csv) {
    Table table(InputFile(csv.toUtf8(), "items.csv"), {}, Expect::Skus);
    return readItems(table, "items.csv");
}

/// The lowest level holds 40 × 40 × 40 cm and takes 300 s to refill; the others 20 × 20 × 20 cm and 100 s.
/// Items are cubes, written as "A=10 B=30" in cm.
inline Scenario sizedScenario(const QString& settings, const QString& orders, const QString& slotList,
                              const QString& cubes) {
    Scenario scenario = scenarioOf(settings, orders, slotList);
    scenario.settings.set(setting::ownSlotTypes, "large=40x40x40 refill 300, small=20x20x20 refill 100")
        .set(setting::slotTypes, "small=*, large=level 1");
    QString csv = "sku,length_cm,width_cm,height_cm\n";
    for (const QString& cube : cubes.split(u' ', Qt::SkipEmptyParts)) {
        csv += QStringLiteral("%1,%2,%2,%2\n").arg(cube.section(u'=', 0, 0), cube.section(u'=', 1));
    }
    scenario.items = itemsFrom(csv);
    return scenario;
}

/// SKUs S0, S1 and so on, of which some fit only the large slots and a few fit none.
inline Scenario anySizedScenario(const QString& settings, int skus, int orderCount) {
    QStringList cubes;
    for (int sku = 0; sku < skus; ++sku) {
        cubes.append(QStringLiteral("S%1=%2").arg(sku).arg(
            std::array{5, 7, 10, 10, 13, 20, 30, 50}.at(sku == 0 ? 2 : between(0, 7))));
    }
    QStringList orders;
    for (int order = 0; order < orderCount; ++order) {
        orders.append(QStringLiteral("S%1*%2 S%3*%4")
                          .arg(order % skus)
                          .arg(between(1, 4))
                          .arg(between(0, 2))
                          .arg(between(1, 9)));
    }
    return sizedScenario(settings + QStringLiteral(" seed=%1").arg(between(1, 999)), orders.join(u','), {},
                         cubes.join(u' '));
}

} // namespace reslot::test
