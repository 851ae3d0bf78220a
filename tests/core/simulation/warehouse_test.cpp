#include "core/evaluation/picker.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace reslot::test {

class WarehouseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void takesFromTheNearestSlotFirstAndThenFromTheNext() {
        const auto setup = prepare(scenarioOf("", "A*7", "A@5-1-L1*10 A@1-1-L1*4"));
        Picker picker(workModelOf(*setup), setup->startingStock.policy);
        QCOMPARE(picker.pick(batchOf(*setup, 0)).picks, 1);
        const SkuId sku{0};
        QVERIFY(picker.picks() == std::vector<Pick>({{sku, slotCalled(*setup->floor, "1-1-L1"), 4, 0},
                                                     {sku, slotCalled(*setup->floor, "5-1-L1"), 3, 0}}));
    }

    void reportsPicksThatFindTooLittleOrNoSlot() {
        const auto setup = prepare(scenarioOf("replenish=false", "A*7 B*2, A", "A@2-1-L1*4"));
        QVERIFY_HAS(QString::fromStdString(setup->notes.at(0)), "no slot for 1 ordered SKU ('B')");
        Picker picker(workModelOf(*setup), setup->startingStock.policy);
        QCOMPARE(picker.pick(batchOf(*setup, 0)).shortPicks, 2);
        QCOMPARE(picker.picks()[0].missing, 3);
        QCOMPARE(picker.picks()[1].missing, 2);
        const Tour toAnEmptySlot = picker.walk(batchOf(*setup, 1));
        QCOMPARE(toAnEmptySlot.work.shortPicks, 1);
        QCOMPARE(toAnEmptySlot.work.distance, 2 * (3.6 + 0.8));
    }

    void ordersUpToTheStartingStockAfterTheLeadTime() {
        const auto setup =
            prepare(scenarioOf("reorder_level=50 lead_waves=2", "A*3, A*3, A, A, A", "A@1-1-L1*10"));
        Picker picker(workModelOf(*setup), setup->startingStock.policy);
        std::vector<std::int64_t> levels;
        for (std::size_t order = 0; order < 5; ++order) {
            picker.pick(batchOf(*setup, order));
            picker.warehouse().endWave();
            levels.push_back(picker.warehouse().stock().unitsOf(SkuId{0}));
        }
        QVERIFY(levels == std::vector<std::int64_t>({7, 4, 3, 8, 7}));
    }

    void aDeliveryThatDoesNotFitOverflowsToTheNearestRoom() {
        const auto setup =
            prepare(scenarioOf("skus_per_slot=2 units_per_slot=10", "A*8, B", "A@1-1-L1*10 B@9-1-L1*5"));
        const Floor& floor = *setup->floor;
        Picker picker(workModelOf(*setup), setup->startingStock.policy);
        picker.walk(batchOf(*setup, 0), Direction::Forward,
                    std::array{Move{SkuId{1}, slotCalled(floor, "9-1-L1"), slotCalled(floor, "1-1-L1"), {}}});
        picker.warehouse().endWave();
        const Stock& stock = picker.warehouse().stock();
        QCOMPARE(stock.find(SkuId{0}, slotCalled(floor, "1-1-L1"))->units, 5);
        QCOMPARE(stock.find(SkuId{0}, slotCalled(floor, "1-1-R1"))->units, 5);
    }

    void aSlotIsNeverOverfilled() {
        const auto setup = prepare(scenarioOf("", "A B", "A@1-1-L1 B@2-1-L1"));
        Stock stock = setup->startingStock.policy;
        QVERIFY_THROWS_EXCEPTION(std::logic_error, stock.put({SkuId{1}, stock.homeOf(SkuId{0})}));
    }
};

RESLOT_SUITE(WarehouseTest);

} // namespace reslot::test

#include "warehouse_test.moc"
