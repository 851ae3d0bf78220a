#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_lists.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class FloorReadingsTest : public QObject {
    Q_OBJECT

    static Outcome floorOf(const QByteArray& list, const QString& flags = {}) {
        const Scratch scratch;
        return reslotCli("floor --json --locations % " + flags, {scratch.write("bins.csv", list)});
    }

    static QString countsOf(const Outcome& outcome) {
        const QJsonObject json = outcome.json();
        return outcome.status != 0
                   ? outcome.err
                   : QString::asprintf("%d aisles, %d levels, %d slots", json["aisles"].toInt(),
                                       json["levels"].toInt(), json["slots"].toInt());
    }

private Q_SLOTS:
    void aListGivesItsFloor_data() {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("counts");
        const QByteArray plain = tableOf("Bin", 5, 12, 3, plainCode);
        const QString asPlain = "5 aisles, 3 levels, 180 slots";
        QTest::newRow("odd codes") << plain + "Left of the door\n" << asPlain;
        QTest::newRow("remarks") << tableOf("Bin", 5, 12, 3, [](int aisle, int bay, int level) {
            return plainCode(aisle, bay, level) +
                   (bay % 2 == 0 ? QString::asprintf(" (no. %d)", bay * aisle) : "");
        }) << asPlain;
        QTest::newRow("a word in front") << tableOf("Bin", 5, 12, 3, [](int aisle, int bay, int level) {
            return "Shelf " + plainCode(aisle, bay, level);
        }) << asPlain;
        QTest::newRow("a type called bin")
            << tableOf("location,type,width,depth,height", 5, 12, 3,
                       [](int aisle, int bay, int level) {
                           return plainCode(aisle, bay, level) + ",bin,30,40,20";
                       })
            << asPlain;
        QTest::newRow("a column of levels")
            << tableOf("Bin,Level", 5, 12, 3,
                       [](int aisle, int bay, int level) {
                           return QString::asprintf("K%d-%d-%d,%d", aisle, level, bay, level);
                       })
            << asPlain;
        QTest::newRow("columns beside a running number")
            << tableOf("Bin,Aisle,Bay,Level", 5, 12, 3,
                       [](int aisle, int bay, int level) {
                           return QString::asprintf("%d,%d,%d,%d", 7000 + 36 * aisle + 3 * bay + level, aisle,
                                                    bay, level);
                       })
            << asPlain;
        QTest::newRow("the level before the bay")
            << tableOf("Bin", 8, 40, 3,
                       [](int aisle, int bay, int level) {
                           return QString::asprintf("K%d-%d-%02d", aisle, level, bay);
                       })
            << "8 aisles, 3 levels, 960 slots";
        QTest::newRow("a level and a position")
            << tableOf("Bin", 7, 4, 21,
                       [](int aisle, int bay, int place) {
                           return plainCode(aisle, bay, 10 * ((place + 6) / 7) + (place - 1) % 7 + 1);
                       })
            << "7 aisles, 3 levels, 588 slots";
        QTest::newRow("a mezzanine in front")
            << plain +
                   tableOf({}, 2, 12, 3,
                           [](int aisle, int bay, int level) { return "MZ-" + plainCode(aisle, bay, level); })
            << "7 aisles, 3 levels, 252 slots";
        QTest::newRow("a column of storeys")
            << tableOf("Bin,Floor", 6, 12, 3,
                       [](int aisle, int bay, int level) {
                           return plainCode(aisle, bay, level) + (aisle > 4 ? ",1" : ",0");
                       })
            << "6 aisles, 3 levels, 216 slots";
        QTest::newRow("put-away only")
            << tableOf("Bin,Bin Type", 5, 12, 4,
                       [](int aisle, int bay, int level) {
                           return plainCode(aisle, bay, level) + (level == 4 ? ",PUTAWAY" : ",PUTPICK");
                       })
            << "5 aisles, 4 levels, 180 slots";
    }

    void aListGivesItsFloor() {
        QFETCH(const QByteArray, list);
        QTEST(countsOf(floorOf(list)), "counts");
    }

    void whatIsSetAsideIsNamed() {
        QVERIFY_HAS(floorOf(tableOf("Bin", 5, 12, 3, plainCode) + "Left of the door\n").err,
                    "Left of the door");
    }

    void aListNeedsNoHeaderIfItsColumnIsGiven() {
        QCOMPARE(countsOf(floorOf(tableOf({}, 5, 12, 3, plainCode), "--location-column 1")),
                 "5 aisles, 3 levels, 180 slots");
    }

    void anUnbelievableFloorGivesNoFigures() {
        const Scratch scratch;
        const QByteArray orders = tableOf("order,sku,location", 900, 1, 1, [](int row, int, int) {
            return QString::asprintf("%d,S%d,%d-1", row / 3, row, row);
        });
        const Outcome refused = reslotCli("evaluate --orders %", {scratch.write("orders.csv", orders)});
        QCOMPARE(refused.status, 2);
        QVERIFY_HAS(refused.err, "No believable floor");
        QCOMPARE(reslotCli("evaluate --code-pattern B-L --orders %", {scratch.path("orders.csv")}).status, 0);
    }

    void plausibleCoordinatesKeepTheirSize() {
        for (const double perMetre : {1.0, 100.0, 1000.0}) {
            const QJsonArray lines =
                floorOf(tableOf("Bin,X,Y", 4, 12, 2,
                                [&](int aisle, int bay, int level) {
                                    const int pair = (bay + 1) / 2;
                                    return plainCode(aisle, bay, level) +
                                           QString::asprintf(
                                               ",%g,%g", (4.5 * aisle + (bay % 2 == 1 ? -1 : 1)) * perMetre,
                                               1.2 * pair * perMetre);
                                }))
                    .json()["aisle_lines"]
                    .toArray();
            QCOMPARE(lines.last().toObject()["x"].toDouble() - lines.first().toObject()["x"].toDouble(),
                     13.5);
        }
    }

    void hallsStoreysAndZonesAreFound() {
        const Outcome outcome = floorOf(twoHallsAndALoft());
        QCOMPARE(countsOf(outcome), "9 aisles, 2 levels, 360 slots");
        QCOMPARE(outcome.json()["storeys"].toInt(), 2);
        QCOMPARE(outcome.json()["pick_zones"].toArray().size(), 3);
        QVERIFY_HAS(outcome.err, "3 halls on 2 storeys");
    }

    void aZoneThatItemsNameIsAClass() {
        const Scratch scratch;
        const QJsonObject json = reslotCli("floor --json --products 100 --locations % --items %",
                                           {scratch.write("bins.csv", twoHallsAndALoft()),
                                            scratch.write("items.csv", "sku,class\nA,Loft\n")})
                                     .json();
        QVERIFY(!QJsonDocument(json["pick_zones"].toArray()).toJson().contains("Loft"));
        QVERIFY(QJsonDocument(json["pick_zones"].toArray()).toJson().contains("North"));
    }
};

RESLOT_SUITE(FloorReadingsTest);

} // namespace reslot::test

#include "floor_readings_test.moc"
