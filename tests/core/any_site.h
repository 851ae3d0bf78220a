#pragma once

#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "tests/core/sized_scenario.h"

#include <QTest>

namespace reslot::test {

/// One way for a warehouse to be and to work.
struct SiteKind {
    bool isBuilding = false;
    bool hasSizes = false;
    bool hasFurtherSlots = false;
    QString settings;
};

/// Thirty SKUs in 48 slots, with best sellers that stand anywhere. With sizes some are in reserve.
inline Scenario anySite(const SiteKind& kind, int orderCount) {
    constexpr int skus = 30;
    // One draw for the whole site, since shrinking a thousand would take minutes.
    Random random(between(1, 999), RandomStream::Orders);
    const auto draw = [&random](int least, int most) {
        return least + static_cast<int>(random.below(most - least + 1));
    };
    QStringList locations;
    for (int slot = 0; slot < 48; ++slot) {
        locations.insert(draw(0, slot), QStringLiteral("0%1-0%2-%3%4")
                                            .arg(slot / 16 + 1)
                                            .arg(slot / 4 % 4 + 1)
                                            .arg(slot % 2 == 0 ? 'L' : 'R')
                                            .arg(slot / 2 % 2 + 1));
    }
    QStringList slotList;
    QStringList cubes;
    for (int sku = 0; sku < skus; ++sku) {
        const int slotCount = kind.hasFurtherSlots && sku % 3 == 0 ? 2 : 1;
        for (int slot = 0; slot < slotCount; ++slot) {
            slotList.append(QStringLiteral("S%1@%2").arg(sku).arg(
                kind.hasSizes && sku % 9 == 1 ? "RESERVE" : locations.takeLast()));
        }
        cubes.append(QStringLiteral("S%1=%2").arg(sku).arg(draw(4, 10)));
    }
    QStringList orders;
    for (int order = 0; order < orderCount; ++order) {
        QString& lines = orders.emplaceBack();
        // Routers differ on long orders.
        for (int line = order % 20 == 7 ? 18 : draw(1, 3); line > 0; --line) {
            lines += QStringLiteral("S%1*%2 ")
                         .arg(order % 20 == 7 ? draw(0, skus - 1) : draw(0, draw(0, skus - 1)))
                         .arg(draw(1, 3));
        }
    }
    const QString settings =
        QStringLiteral("aisles=3 bays=4 levels=2 aisle_pitch=9 bay_width=4 level_seconds=0,3 "
                       "depot_seconds=20 move_seconds=2 move_cost=flat "
                       "wave_orders=25 orders_per_day=10 seed=%1 ")
            .arg(draw(1, 999)) +
        kind.settings;
    const Scenario grid =
        kind.hasSizes ? sizedScenario(settings, orders.join(u','), slotList.join(u' '), cubes.join(u' '))
                      : scenarioOf(settings, orders.join(u','), slotList.join(u' '));
    return kind.isBuilding ? withBuilding(grid, std::make_shared<const Building>(
                                                    startingBuildingOf(grid, *prepare(grid)->floor)))
                           : grid;
}

/// With and without a building, sizes, and SKUs in several slots, under each of these ways of picking.
inline void addEveryKindOfSite(const QStringList& waysOfPicking) {
    QTest::addColumn<SiteKind>("kind");
    for (const QString& way : waysOfPicking) {
        for (int bits = 0; bits < 8; ++bits) {
            const SiteKind kind{(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, way};
            QTest::addRow("%s%s%s, %s", kind.isBuilding ? "building" : "grid", kind.hasSizes ? ", sizes" : "",
                          kind.hasFurtherSlots ? ", several slots" : "", qPrintable(way))
                << kind;
        }
    }
}

} // namespace reslot::test
