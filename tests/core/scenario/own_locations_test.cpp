#include "core/io/export/move_sheet_file.h"
#include "core/io/open_files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/floor/bay_names.h"
#include "core/model/floor/floor_settings.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_floor.h"
#include "core/simulation/plans/move_planning.h"
#include "tests/core/io/importing.h"
#include "tests/core/io/spelled_lists.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

/// What the user's files say, and do not say, about their locations.
class OwnLocationsTest : public QObject {
    Q_OBJECT

    static Scenario opened(const QByteArrayList& files, const Scenario& before = {},
                           const QString& choices = {}) {
        const Scratch scratch;
        QStringList paths;
        for (const QByteArray& bytes : files) {
            paths.append(scratch.write(QStringLiteral("%1.csv").arg(paths.size() + 1), bytes));
        }
        return openFiles(before, paths, readingOf(choices)).scenario;
    }

    static QString racksIn(const QByteArray& list, const QString& choices = {}) {
        const Scenario scenario = opened({list}, {}, choices);
        QStringList codes;
        for (const LocationList::Row& row : scenario.locations->rows) {
            if (!row.isReserve) {
                codes.append(toQt(row.code) + (row.isBlocked ? "!" : ""));
            }
        }
        return codes.join(u' ');
    }

    /// A row for each combination, in which %1, %2 and so on count up to their limits.
    static QByteArray grid(const QString& row, const std::vector<int>& limits) {
        QStringList rows{row + u'\n'};
        for (const int limit : limits) {
            QStringList longer;
            for (const QString& start : rows) {
                for (int number = 1; number <= limit; ++number) {
                    longer.append(start.arg(number));
                }
            }
            rows = longer;
        }
        return rows.join("").toUtf8();
    }

    /// SKU n stands in bay n of aisle C, and the last ones are picked most.
    static QByteArray picksFromAisleC() {
        QByteArray table = "order,sku,location\n";
        for (int order = 0; order < 120; ++order) {
            table += QStringLiteral("%1,S%2,C-%2-1\n")
                         .arg(order)
                         .arg(order < 12 ? order + 1 : 12 - order % 3)
                         .toUtf8();
        }
        return table;
    }

private Q_SLOTS:
    void codesGiveTheFloor_data() {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<int>("aisles");
        QTest::addColumn<int>("levels");
        QTest::newRow("a word in front")
            << "location\n" + grid("MEZZ-%1-%2-%3", {3, 5, 2}) + grid("MAIN-%1-%2-%3", {3, 5, 2}) << 6 << 2;
        QTest::newRow("too many levels otherwise")
            << "location\n" + grid("%1-%2-%3-%4", {2, 3, 20, 4}) << 6 << 4;
        QTest::newRow("run together") << "location\n" + grid("W0%1B00%2A%3", {3, 5, 2}) << 3 << 2;
        QTest::newRow("digits run together")
            << "location\n" + grid("PK0%1-00%2A0%3", {4, 5, 2}).replace("-", "") << 4 << 2;
        QTest::newRow("columns settle it")
            << "location,aisle,level\n" + grid("%1-%2-%3,%3,%1", {2, 5, 4}) << 4 << 2;
        QTest::newRow("a zone before the aisle")
            << "location,aisle\n" + grid("%1-%2-%3-%4,%2", {2, 4, 3, 2}) << 8 << 2;
        QTest::newRow("in parts") << "aisle,bay,level,position\n" + grid("%1,%2,%3,%4", {3, 4, 2, 2}) << 3
                                  << 2;
        QTest::newRow("a lost zero") << "location\n" + grid("9-0%1-0%2", {5, 2}).replace("-", "") +
                                            grid("10-0%1-0%2", {5, 2}).replace("-", "")
                                     << 2 << 2;
        QTest::newRow("unmeasured") << "location,x,y\n" + grid("A-%1-%2,1,%1", {5, 2}) +
                                           grid("B-%1-%2,0,0", {5, 2})
                                    << 2 << 2;
        QTest::newRow("decimal commas")
            << "location;coordinates\n" + grid("%1-%2;\"(%1,5; %2,25)\"", {1, 5}) << 1 << 1;
    }

    void codesGiveTheFloor() {
        QFETCH(QByteArray, list);
        QFETCH(int, aisles);
        QFETCH(int, levels);
        const auto setup = prepare(opened({list}));
        QCOMPARE(setup->floor->aisleCount(), aisles);
        QCOMPARE(setup->floor->levelCount(), levels);
        QCOMPARE(static_cast<qsizetype>(setup->floor->slotCount()), list.count('\n') - 1);
    }

    void offersBothReadingsOnlyWhereBothArePlausible() {
        QVERIFY(codePatternsToChooseFrom(opened({"location\n" + grid("%1-%2-%3-%4", {2, 4, 3, 2})})) ==
                std::vector<std::string>({"A-B-L-P", "A-A-B-L"}));
        QVERIFY(codePatternsToChooseFrom(opened({"location\n" + grid("%1-%2-%3", {2, 4, 3})})).empty());
        QVERIFY(codePatternsToChooseFrom(opened({"location\n" + grid("%1-%2-%3-%4", {9, 4, 3, 2})})).empty());
    }

    void onlyRacksThatArePickedFromAreSlots() {
        const QByteArray list =
            "location\nW/QA-1\nW/QC-1\nW/QD-1\nW/QD-2\nW/QD-3\nW/QD-4\nW/QD-5\nW/DOCK-1\nW/QD\nYARD\n";
        QCOMPARE(racksIn(list), "W/QA-1 W/QC-1 W/QD-1 W/QD-2 W/QD-3 W/QD-4 W/QD-5");
        QVERIFY_HAS(racksIn(list, "skip_non_racks=false"), "W/DOCK-1 W/QD YARD");
        const QByteArray typed =
            "bin,Bin Type,Status,Active\nA1,Pick,,\nA2,Overstock,,\nA3,Staging,,\nA4,,Out of "
            "service,\nA5,,,no\n";
        QCOMPARE(racksIn(typed), "A1 A4! A5!");
        QCOMPARE(racksIn(typed, "skip_reserve=false"), "A1 A2 A4! A5!");
    }

    void stockInReserveOrOnADockIsNoSlot() {
        const auto setup = prepare(opened({"order,sku\n1,X\n", "sku,location\nX,A-1\nX,A-9\nY,A-2\n",
                                           "location,type\nA-1,reserve\nA-2,reserve\nA-9,pick\n"}));
        QCOMPARE(setup->floor->codeOf(setup->startingStock.policy.homeOf(skuCalled(*setup, "X"))), "A-9");
        QCOMPARE(setup->catalog.size(), 1U);
        QCOMPARE(
            spelled(
                opened({"order,sku,location\n1,X,A-1\n2,Y,A-2\n3,Z,A-3\n4,X,PACKING\n"}).slotSource->list),
            "X@A-1 Y@A-2 Z@A-3");
    }

    void aSkuWithNoLocationIsNamedAndLeftOut() {
        const auto setup = prepare(
            opened({"order,sku,location\n1,X,A-1\n1,Q,\n2,Q,\n3,Y,A-2\n", "sku,weight\nX,1\nNEW,2\n"}));
        QCOMPARE(spelled(*setup->orders), "X, Y");
        QVERIFY_HAS(joined(setup->notes), "1 ordered SKU ('Q'), with 2 of 4 picks");
        QVERIFY_HAS(joined(setup->notes), "1 item ('NEW')");
    }

    void onlyASharedLocationHasRoomForSeveral() {
        const Scenario scenario = opened({picksFromAisleC() + "200,T1,C-12-1\n201,T2,C-12-1\n"});
        QCOMPARE(prepare(scenario)->floor->placeCount(), 14U);
        QCOMPARE(prepare(withSettings(scenario, settingsOf("skus_per_slot=2")))->floor->placeCount(), 25U);
    }

    void noMethodFillsALocationBeyondWhatItHoldsToday() {
        QVERIFY(holdsForAll(8, [] {
            QByteArray table = "order,sku,location\n";
            std::map<std::string, int> held;
            std::vector<std::string> homes;
            for (int skus = between(8, 30); skus > 0; --skus) {
                ++held[homes.emplace_back(message(between(1, 3), "-", between(1, 5), "-1"))];
            }
            for (int line = 0; line < 150; ++line) {
                const int sku = line < std::ssize(homes) ? line : between(0, 7);
                table += message(line / 3, ",S", sku, ",", homes[sku], "\n").c_str();
            }
            const auto setup = prepare(withSettings(opened({table, "location\n" + grid("%1-%2-1", {3, 5})}),
                                                    settingsOf("iterations=300")));
            const MovePlan moves = planBestMoves(setup);
            std::vector<Plan> plans{moves.stockAt(moves.curve.back()).homes()};
            for (const Slotting method : setting::method.values()) {
                if (method != Slotting::CubePerOrder) {
                    plans.push_back(makePlan(method, problemOf(*setup, setup->orders->size())).plan);
                }
            }
            for (const Plan& plan : plans) {
                for (const SlotId slot : plan) {
                    RC_ASSERT(std::ranges::count(plan, slot) <=
                              std::max(held[setup->floor->codeOf(slot)], 1));
                }
            }
        }));
    }

    void saysWhereItSendsStockToALocationThatNoOrderNames() {
        const QByteArray locations = "location\n" + grid("A-%1-1", {12}) + grid("C-%1-1", {12});
        const MovePlan moves = planBestMoves(prepare(opened({picksFromAisleC(), locations})));
        QVERIFY_HAS(joined(moves.setup->notes), "may hold stock that was not ordered: 12 locations");
        const std::vector<SheetLine> lines = linesOf(moves, moves.curve.back());
        QVERIFY(!lines.empty());
        for (const SheetLine& line : lines) {
            QCOMPARE(line.needsCheck, line.to.starts_with("A-"));
        }
        const auto listed =
            prepare(opened({picksFromAisleC(), locations, "sku,location\n" + grid("S%1,C-%1-1", {12})}));
        QVERIFY(!listed->mayHoldUnknownStock(listed->floor->find("A-1-1").value()));
    }

    void aFurtherSlotThatBreaksARuleIsMovedAndThePlanReadsBack() {
        const auto setup = prepare(
            scenarioOf("aisles=2 bays=3 levels=1 blocked=01-02-L1", "A, B", "A@1-1-L1 A@1-2-L1 B@2-3-L1"));
        const MovePlan moves = planBestMoves(setup);
        QCOMPARE(moves.mustMove, 1U);
        const Stock repaired = moves.stockAt(moves.at(1));
        QCOMPARE(repaired.holdingsOf(skuCalled(*setup, "A")).size(), 2U);
        QVERIFY(repaired.skusIn(slotCalled(*setup->floor, "1-2-L1")).empty());
        QVERIFY(stockAfter(planOf(slotListOf(repaired, *setup), *setup), *setup).holdings() ==
                repaired.holdings());
    }

    void baysAreNamedAsInTheUsersCodes() {
        QByteArray list = "location\n";
        for (const char* aisle : {"A", "B", "C"}) {
            for (int bay = 11; bay <= 16; ++bay) {
                list += aisle + ("-" + QByteArray::number(bay)) + "-1\n";
            }
        }
        QStringList names;
        std::ranges::transform(bayNamesOf(*prepare(opened({list}))->floor), std::back_inserter(names), toQt);
        QCOMPARE(names.join(u','), "11,13,15");
    }

    void correctionsOutlastNextMonthsOrders() {
        const auto picksIn = [](const QString& aisles) {
            QByteArray table = "order,sku,location\n";
            for (const QChar aisle : aisles) {
                table += grid(QString("?%1,?%1,?-%1-1").replace(u'?', aisle), {4});
            }
            return table;
        };
        const Scenario march =
            withSettings(opened({picksIn("BCD")}), settingsOf("aisle_pitch=5 depot_aisle=2"));
        const auto april = prepare(opened({picksIn("ABCD")}, march));
        QCOMPARE(april->floor->grid().aisleX(1), 5.0);
        QCOMPARE(april->floor->aisleName(april->floor->layout().depotAisle), "C");
        QCOMPARE(prepare(opened({picksIn("XYZ")}, march))->floor->layout().depotAisle, 0);
    }
};

RESLOT_SUITE(OwnLocationsTest);

} // namespace reslot::test

#include "own_locations_test.moc"
