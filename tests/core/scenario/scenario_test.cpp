#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/scenario/proposal.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class ScenarioTest : public QObject {
    Q_OBJECT

    static QString refusalToPrepare(const QString& settings, const QString& orders = {},
                                    const QString& slotList = {}) {
        return refusalOf([&] { prepare(scenarioOf(settings, orders, slotList)); });
    }

private Q_SLOTS:
    void namesWhatKeepsAScenarioFromRunning() {
        QVERIFY_HAS(refusalToPrepare("aisles=2 bays=5"),
                    "too few slots: 300 SKUs need a place, and the floor has 20");
        QVERIFY_HAS(refusalToPrepare("warmup=2", "A, B"), "leaves none of the 2");
        QVERIFY_HAS(refusalToPrepare("zone_a=60 zone_b=50"), "110 %");
        QVERIFY_HAS(refusalToPrepare("starting_units=9 units_per_slot=8"), "does not fit");
        QVERIFY_HAS(refusalToPrepare("", "A", "A@1-1-L1 B@11-1-L1"),
                    "slots.csv, row 3: location '11-1-L1' is not on the floor");
        QVERIFY_HAS(refusalToPrepare("", "404", "000404@1-1-L1"), "lost their leading zeros");
        QVERIFY_HAS(refusalToPrepare("units_per_slot=5", "A", "A@1-1-L1*6"), "room for only 5 more units");
        QVERIFY_HAS(refusalToPrepare("", "A", "B@1-1-L1"), "none of the ordered SKUs");
    }

    void aProposedFloorFitsWithRoomToSpare() {
        QVERIFY(holdsForAll(25, [] {
            const int skus = between(1, 30) * between(1, 30) * between(1, 30);
            Orders::Parts parts;
            parts.append("O1", std::array{OrderLine{}});
            const auto source = std::make_shared<const OrderSource>(
                OrderSource{{}, {}, Orders(numberedCatalog(skus), parts), {}});
            const auto slotCount =
                static_cast<double>(prepare(withOrders({}, source))->floor->allSlots().size());
            RC_ASSERT(slotCount >= 1.25 * skus);
            RC_ASSERT(slotCount <= 1.4 * skus + 30);
        }));
    }

    void proposedSlotsLearnFromTheEarliestOrdersAlone() {
        const auto setup = prepare(withOrders({}, ordersOf("B A, A, LATE, LATE, LATE, LATE, LATE, LATE")));
        QCOMPARE(setup->warmup(), 2U);
        const auto distanceTo = [&](const char* sku) {
            return setup->floor->distanceFromDepot(
                setup->startingStock.policy.homeOf(skuCalled(*setup, sku)));
        };
        QVERIFY(distanceTo("A") < distanceTo("B"));
        QVERIFY(distanceTo("B") < distanceTo("LATE"));
        QVERIFY_HAS(QString::fromStdString(setup->notes.at(1)), "No floor was given");
        QVERIFY_HAS(QString::fromStdString(setup->notes.at(0)), "by frequency on the first 2 orders");
    }

    void slotsAloneGiveAFloorWithAllTheirLocations() {
        const Scenario scenario =
            withSlots({}, scenarioOf("", "A", "A@14-3-L2 B@2-31-R1 C@2-31-R1").slotSource);
        const Layout layout = layoutFrom(scenario.settings);
        QCOMPARE(std::tuple(layout.aisles, layout.bays, layout.levels), std::tuple(14, 31, 2));
    }

    void theUsersOwnFloorIsKept() {
        QCOMPARE(withOrders(withFloor({}, settingsOf("aisles=33")), ordersOf("A")).settings[setting::aisles],
                 33);
        const Scenario edited = withSettings(withOrders({}, ordersOf("A")), settingsOf("aisles=9"));
        QCOMPARE(withOrders(edited, ordersOf("B")).settings[setting::aisles], 9);
    }
};

RESLOT_SUITE(ScenarioTest);

} // namespace reslot::test

#include "scenario_test.moc"
