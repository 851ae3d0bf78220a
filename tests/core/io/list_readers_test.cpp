#include "core/io/import/item_reader.h"
#include "core/io/import/location_reader.h"
#include "core/io/import/order_reader.h"
#include "core/io/import/slot_reader.h"
#include "core/io/open_files.h"
#include "core/scenario/setup.h"
#include "tests/core/io/spelled_lists.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace reslot::test {

class ListReadersTest : public QObject {
    Q_OBJECT

    static QString itemsIn(const QByteArray& bytes) {
        return spelled(*readItems(Scratch().write("items.csv", bytes), {}));
    }
    static QString locationsIn(const QByteArray& bytes) {
        return spelled(*readLocations(Scratch().write("locations.csv", bytes), {}));
    }
    static std::shared_ptr<const SlotSource> pickedFrom(const QByteArray& bytes) {
        return readOrders({Scratch().write("orders.csv", bytes)}, {}).source.pickedFrom;
    }

private Q_SLOTS:
    void readsItems() {
        const QString expected = "0017/1200.5/0.25/chilled/pinned B/0/0//";
        QCOMPARE(itemsIn("sku,weight,volume,class,pinned\n0017,1200.5,0.25,chilled,Yes\nB,,,,\nb,0,0,,no\n"),
                 expected);
        QCOMPARE(
            itemsIn("Artikel;Gewicht (kg);Volumen;Klasse;Fest\n0017;1.200,5;0,25;chilled;ja\nB;0;0;;nein\n"),
            expected);
        QCOMPARE(itemsIn("sku\nA\nB\n"), "A/0/0// B/0/0//");
    }

    void readsUnitsFromAHeaderOrAColumn() {
        QCOMPARE(itemsIn("SKU,Gross weight (g)\nA,2500\n"), "A/2.5/0//");
        QCOMPARE(itemsIn("SKU,Weight,Weight UoM,Volume,Volume unit\nA,10,LB,2,l\nB,3,kg,0.5,m³\n"),
                 "A/4.53592/2// B/3/500//");
        QVERIFY_HAS(refusalOf([] { itemsIn("SKU,Weight,Weight unit\nA,2,stone\n"); }),
                    "'stone' under 'Weight unit' is no unit");
    }

    void readsASlotMapWithSkusAcrossARow() {
        const auto source =
            readSlots(Scratch().write("slots.csv", "Bin,SKU 1,SKU 2\nA1,X;9.5,Y\nA2,,\nA3,,Z\n"), {});
        QCOMPARE(spelled(source->list), "X@A1 Y@A1 Z@A3");
        QCOMPARE(source->locations->rows.size(), 3U);
    }

    void takesNoRowOfTotalsForAnItemOrALocation() {
        QCOMPARE(itemsIn("sku,weight\nA,2\nTotal,2\n"), "A/2/0//");
        QCOMPARE(locationsIn("location,max_weight\nA1,2\nSumme,2\n"), "A1////2/0/");
    }

    void namesWhatIsWrongWithAnItem() {
        const auto refusal = [](const char* rows) {
            return refusalOf([&] { itemsIn(QByteArray("sku,weight,pinned\n") + rows); });
        };
        QVERIFY_HAS(refusal("A,heavy,\n"), "items.csv, row 2: the weight 'heavy' is not a number");
        QVERIFY_HAS(refusal("A,-1,\n"), "is not a number from 0");
        QVERIFY_HAS(refusal("A,1,maybe\n"), "must say yes or no, not 'maybe'");
        QVERIFY_HAS(refusal("A,1,\nA,2,\n"), "row 3: 'A' was listed before");
    }

    void readsLocations() {
        QCOMPARE(locationsIn("Location list\nlocation,x,y,z,zone,max weight,max volume,blocked\n"
                             "A-01,1.5,-2,3,cold,20,0.5,x\n3.10,,,,,,,\na-01,9,9,9,,,,\n"),
                 "A-01/1.5,-2/3/cold/20/0.5/blocked 3.10////0/0/");
        QCOMPARE(locationsIn("bin,coord\nA,\"[19.5, 21.0]\"\nB,\"3, 4, 1\"\nC,top\n"),
                 "A/19.5,21///0/0/ B/3,4/1//0/0/ C////0/0/");
    }

    void namesWhatIsWrongWithALocation() {
        QVERIFY_HAS(refusalOf([] { locationsIn("location,x,y\nA,1,far\n"); }),
                    "row 2: the y 'far' is not a number");
        QVERIFY_HAS(refusalOf([] { locationsIn("location,x,y\n,1,2\n"); }), "no locations below its header");
        QVERIFY_HAS(refusalOf([] { locationsIn("location\n"); }), "no locations below its header");
        QVERIFY_HAS(refusalOf([] { readItems(Scratch().write("items.csv", "sku,weight\n"), {}); }),
                    "no items below its header");
    }

    void saysWhatItPassedOverOrGuessedInAList() {
        const Scratch scratch;
        const QStringList files{
            scratch.write("locations.csv", "location,x,y\nA-1-1,0,1\nA-1-2,,\nB-1-1,3,1\nA-1-1,0,1\n"),
            scratch.write("slots.csv", "sku,location\nK\xe4se,A-1-1\n"),
            scratch.write("items.csv", "sku,weight\nTee,2\nTotal,2\n"),
            scratch.write("orders.csv", "order,sku\n1,Käse\n")};
        const auto setup = prepare(openFiles({}, files, {}).scenario);
        QString notes;
        for (const std::string& note : setup->notes) {
            notes += toQt(note);
        }
        QVERIFY_HAS(notes, "locations.csv: 1 row with a location that was listed before");
        QVERIFY_HAS(notes, "not used, since 'A-1-2' has none");
        QVERIFY_HAS(notes, "slots.csv is not Unicode");
        QVERIFY_HAS(notes, "items.csv: 1 row of totals");
    }

    void readsSlotsAndKeepsTheEmptyLocations() {
        const auto source =
            readSlots(Scratch().write("slots.csv", "bin,item,on hand\nA1,X,5\nA2,,\nA3,X,0\n"), {});
        QCOMPARE(spelled(source->list), "X@A1*5 X@A3*0");
        QCOMPARE(source->locations->rows.size(), 3U);
    }

    void slotsEachSkuWhereItWasPickedLast() {
        const auto source = pickedFrom("order,sku,date,location\n1,A,2024-03-02,A-2-1\n2,A,2024-03-01,A-1-1\n"
                                       "2,B,2024-03-01,A-3-1\n3,B,2024-03-05,\n3,C,2024-03-05,\n");
        QCOMPARE(spelled(source->list), "A@A-2-1 B@A-3-1");
        QCOMPARE(source->locations->rows.size(), 3U);
        QCOMPARE(spelled(pickedFrom("order,sku,location\n1,A,L1\n2,A,L2\n")->list), "A@L2");
        QVERIFY(!pickedFrom("order,sku,location\n1,A,\n"));
    }

    void prefersAListOfSlotsToWhereTheOrdersWerePicked() {
        const Scratch scratch;
        const QString orders = scratch.write("orders.csv", "order,sku,location\n1,A,1-1-L1\n");
        const QString list = scratch.write("slots.csv", "sku,location\nA,2-1-L1\n");
        QCOMPARE(spelled(openFiles({}, {orders}, {}).scenario.slotSource->list), "A@1-1-L1");
        QCOMPARE(spelled(openFiles({}, {orders, list}, {}).scenario.slotSource->list), "A@2-1-L1");
    }
};

RESLOT_SUITE(ListReadersTest);

} // namespace reslot::test

#include "list_readers_test.moc"
