#include "core/io/import/file_kinds.h"
#include "core/io/open_files.h"
#include "core/io/text/file_map.h"
#include "core/scenario/file_joins.h"
#include "core/scenario/setup.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_lists.h"
#include "tests/support/suite.h"

namespace reslot::test {

class SiteFilesTest : public QObject {
    Q_OBJECT

    using Files = std::vector<std::pair<QString, QByteArray>>;

    Scenario open(const Files& files, const Settings& reading = {}, const Scenario& before = {}) const {
        QStringList paths;
        std::ranges::for_each(files,
                              [&](const auto& file) { paths += scratch_.write(file.first, file.second); });
        return openFiles(before, paths, reading).scenario;
    }

    QString ordersIn(const Files& files, const Settings& reading = {}) const {
        return spelled(open(files, reading).orders->orders);
    }

    static QString notesOf(const Scenario& scenario) {
        QStringList notes;
        std::ranges::transform(prepare(scenario)->notes, std::back_inserter(notes), toQt);
        return notes.join(u' ');
    }

    Scratch scratch_;
    const QByteArray orders_ = "order,sku\n1,A\n1,B\n2,A\n3,C\n";
    const QByteArray stock_ = "sku,location\nA,K-1-1\nB,K-2-1\nC,L-1-1\n";

private Q_SLOTS:
    void aSkuMayBeAStyleAndASize() {
        const QByteArray sized = "order,style,size\n1,Coat,S\n2,Coat,L\n3,Hat,S\n4,Hat,L\n5,Coat,S\n";
        QCOMPARE(
            open({{"o.csv", QByteArray(sized).replace("style", "item")}}).orders->orders.catalog().size(),
            4U);
        const Settings chosen = Settings().set(settingFor(Field::Sku), "style+size");
        QCOMPARE(open({{"o.csv", sized}}, chosen).orders->orders.catalog().size(), 4U);
    }

    void casesAndPalletsCountAsTheItemsSay() {
        const QByteArray orders = "order,sku,qty,uom\n1,A,2,CS\n2,A,3,EA\n3,B,1,PAL\n";
        const QByteArray items = "sku,case pack,units per pallet\nA,12,\nB,10,200\n";
        QCOMPARE(ordersIn({{"o.csv", orders}, {"i.csv", items}}), "A*24, A*3, B*200");
        const Scenario alone = open({{"o.csv", orders}});
        QVERIFY_HAS(notesOf(alone), "counts as one unit");
        QCOMPARE(spelled(open({{"i.csv", items}}, {}, alone).orders->orders), "A*24, A*3, B*200");
    }

    void aPickLogJoinsItsOrders() {
        const QByteArray orders =
            "order,sku,qty,order date\n1,A,2,2024-03-14 08:00\n2,B,1,2024-03-14 08:30\n";
        const QByteArray log = "order,sku,qty,location,picker,pick time\n2,B,1,K-2-1,Ann,2024-03-14 "
                               "10:00\n1,A,2,K-1-1,Ann,2024-03-14 11:00\n";
        for (const Scenario& scenario : {open({{"o.csv", orders}, {"log.csv", log}}),
                                         open({{"log.csv", log}}, {}, open({{"o.csv", orders}}))}) {
            const OrderSource& source = *scenario.orders;
            QCOMPARE(spelled(source.orders), "A*2, B");
            QCOMPARE(source.log->entries.size(), 2U);
            QCOMPARE(source.orders.time(1).value() - source.orders.time(0).value(), 1800);
            QCOMPARE(source.pickedFrom->list.catalog.size(), 2U);
        }
    }

    void aSecondListOfItemsAddsToTheFirst() {
        const Scenario first = open({{"o.csv", orders_}, {"i.csv", "sku,weight\nA,2\nB,3\n"}});
        const Scenario both = open({{"j.csv", "sku,class\nB,cold\nC,cold\n"}}, {}, first);
        QCOMPARE(both.items->catalog.size(), 3U);
        QCOMPARE(both.items->items[both.items->catalog.find("b").value()].weight, 3.0);
        QCOMPARE(joinsOf(first).at(0).sentence, "2 of 3 ordered SKUs are in the items.");
    }

    void itemsAreJoinedByTheColumnThatFits() {
        const QByteArray items = "sku,barcode,weight\n901,A,2\n902,B,3\n903,C,4\n";
        QCOMPARE(joinsOf(open({{"o.csv", orders_}, {"i.csv", items}})).at(0).found, 3U);
        QVERIFY_HAS(notesOf(open({{"o.csv", orders_}, {"i.csv", "sku,weight\nX,2\nY,3\n"}})), "hardly match");
    }

    void aListThatMayBeAPlanIsAskedAbout() {
        const Scenario today = open({{"o.csv", orders_}, {"s.csv", stock_}});
        const Files other{{"p.csv", "sku,location\nC,K-1-1\nB,K-2-1\nA,L-1-1\n"}};
        QVERIFY_THROWS_EXCEPTION(PlanOrStock, open(other, {}, today));
        QCOMPARE(open(other, Settings().set(setting::fileMap, "p.csv: kind=plan"), today).slotSource,
                 today.slotSource);
        QCOMPARE(open(other, Settings().set(setting::fileMap, "p.csv: kind=stock"), today)
                     .slotSource->list.fileName,
                 "p.csv");
    }

    void aMapGivesAnyColumnOfAnyFileItsRole() {
        const Settings reading =
            Settings().set(setting::fileMap, "i*: kind=items, sku=Zork, weight=3; old.csv: kind=unused");
        const Scenario scenario =
            open({{"o.csv", orders_}, {"old.csv", "order,sku\n9,Z\n"}, {"i.csv", "Zork,Blip,Quux\nA,1,7\n"}},
                 reading);
        QCOMPARE(spelled(scenario.orders->orders), "A B, A, C");
        QCOMPARE(scenario.items->items[SkuId(0)].weight, 7.0);
        QVERIFY_HAS(notesOf(scenario), "Blip");
        QCOMPARE(filesOf(scenario).size(), 3);
        QVERIFY_HAS(refusalOf([] { return FileMap("i.csv: colour=2"); }), "'colour=2'");
    }

    void severalBinsMayShareACell() {
        const Scenario scenario =
            open({{"o.csv", orders_}, {"s.csv", "sku,location\nA,K-1-1; K-3-1\nB,K-2-1\nC,L-1-1\n"}});
        QCOMPARE(prepare(scenario)->floor->slotCount(), 4U);
    }

    void aHeldBinTakesNoStock() {
        const Scenario scenario = open(
            {{"o.csv", orders_},
             {"s.csv", stock_},
             {"l.csv", "location,status\nK-1-1,ok\nK-2-1,ok\nK-3-1,Expired\nL-1-1,ok\nL-2-1,On hold\n"}});
        QCOMPARE(prepare(scenario)->rules.openPlaceCount(), 3U);
    }

    void aHeightAloneIsALimit() {
        const std::shared_ptr<const Setup> setup =
            prepare(open({{"o.csv", orders_},
                          {"s.csv", stock_},
                          {"i.csv", "sku,height (cm)\nA,50\nB,10\nC,10\n"},
                          {"l.csv", "location,height (cm)\nK-1-1,60\nK-2-1,30\nL-1-1,30\n"}}));
        QVERIFY(!setup->rules.allow(skuCalled(*setup, "A"), slotCalled(*setup->floor, "K-2-1")));
        QVERIFY(setup->rules.allow(skuCalled(*setup, "B"), slotCalled(*setup->floor, "K-2-1")));
    }

    void aBinIsNotFilledPastItsCapacity() {
        const std::shared_ptr<const Setup> setup =
            prepare(open({{"o.csv", orders_},
                          {"s.csv", "sku,location,quantity\nA,K-1-1,80\nB,K-2-1,5\nC,L-1-1,5\n"},
                          {"l.csv", "location,capacity\nK-1-1,100\nK-2-1,20\nL-1-1,20\n"}}));
        QVERIFY(!setup->rules.allow(skuCalled(*setup, "A"), slotCalled(*setup->floor, "K-2-1")));
        QVERIFY(setup->rules.allow(skuCalled(*setup, "C"), slotCalled(*setup->floor, "K-2-1")));
    }

    void skusThatNeverRepeatCannotBeSlotted() {
        const QByteArray serials = tableOf("order,sku", 300, 1, 1, [](int row, int, int) {
            return QString::asprintf("%d,SN%d", row / 2, row);
        });
        QVERIFY_HAS(notesOf(open({{"o.csv", serials}})), "Slotting does not apply");
    }

    void onlyALedgersPicksCount_data() {
        QTest::addColumn<QByteArray>("ledger");
        QTest::newRow("Business Central") << QByteArray(
            "Entry Type,Item No.,Bin Code,Quantity,Source No.,Source Document,Registering Date\n"
            "Movement,A,K-1-1,-2,S1,S. Order,2024-03-14\nMovement,A,SHIP,2,S1,S. Order,2024-03-14\nNegative "
            "Adjmt.,A,SHIP,-2,S1,S. Order,2024-03-14\n"
            "Movement,B,K-2-1,-3,S2,S. Order,2024-03-15\nMovement,B,SHIP,3,S2,S. Order,2024-03-15\nNegative "
            "Adjmt.,B,SHIP,-3,S2,S. Order,2024-03-15\n"
            "Movement,B,K-3-1,-40,,Whse. Journal,2024-03-16\nMovement,B,K-2-1,40,,Whse. "
            "Journal,2024-03-16\n");
        QTest::newRow("SAP WM") << QByteArray(
            "TANUM,MATNR,VISTM,VLTYP,VLPLA,NLTYP,NLPLA\n1,A,2,005,K-1-1,916,80001\n2,B,3,005,K-2-1,916,"
            "80002\n3,B,40,001,K-3-1,005,K-2-1\n4,A,9,902,GR,005,K-1-1\n");
        QTest::newRow("Odoo") << QByteArray(
            "Reference,Product,From,To,Done\nWH/PICK/1,A,WH/Stock/K-1-1,WH/Output,2\nWH/PICK/2,B,WH/Stock/"
            "K-2-1,WH/Output,3\n"
            "WH/OUT/1,A,WH/Output,Partners/Customers,2\nWH/INT/1,B,WH/Stock/K-3-1,WH/Stock/K-2-1,40\n");
        QTest::newRow("any ledger") << QByteArray(
            "document,sku,bin,quantity\nD1,A,K-1-1,-2\nD2,B,K-2-1,-3\nT1,B,K-3-1,-40\nT1,B,K-2-1,40\n");
    }

    void onlyALedgersPicksCount() {
        QFETCH(const QByteArray, ledger);
        const Scenario scenario = open({{"ledger.csv", ledger}});
        QCOMPARE(spelled(scenario.orders->orders), "A*2, B*3");
        QVERIFY_HAS(toQt(scenario.slotSource->list.rows.at(0).location), "K-1-1");
        QVERIFY(!scenario.orders->notes.empty());
    }

    void aPackedFileReadsLikeAPlainOne() {
        // What gzip makes of the orders.
        const QByteArray packed = QByteArray::fromHex(
            "1f8b0800000000000203cb2f4a492dd229ce2ee532d4710462272e23206dace3cc0500d5daa78d1a000000");
        QCOMPARE(ordersIn({{"o.csv.gz", packed}}), "A B, A, C");
        QVERIFY_HAS(refusalOf([&] { open({{"o.csv.gz", packed.chopped(12)}}); }), "o.csv.gz");
    }
};

RESLOT_SUITE(SiteFilesTest);

} // namespace reslot::test

#include "site_files_test.moc"
