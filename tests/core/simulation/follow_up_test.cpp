#include "core/io/files/files.h"
#include "core/io/import/move_sheet_reader.h"
#include "core/io/import/order_reader.h"
#include "core/io/open_files.h"
#include "core/scenario/later_orders.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/follow_up.h"
#include "core/simulation/demand/demand_profile.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/plans/move_planning.h"
#include "tests/core/sized_scenario.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

namespace reslot::test {

class FollowUpTest : public QObject {
    Q_OBJECT

    OrderSource read(const QByteArray& text) {
        return readOrders({scratch_.write(QStringLiteral("%1.csv").arg(++files_), text)}, {}).source;
    }

    /// A and B are to change places, and C is to come forward. A tour to bay n is 2n metres.
    Scenario smallSheet() {
        Scenario scenario =
            scenarioOf("aisles=1 bays=10 bay_width=1 end_gap=1", "A, B, C", "A@1-9-L1 B@1-1-L1 C@1-8-L1");
        scenario.orders = std::make_shared<const OrderSource>(read("order,sku\n1,A\n2,B\n3,C\n"));
        return withSheetIssued(scenario,
                               {.lastOrder = "3",
                                .slotsBefore = std::make_shared<const SlotList>(scenario.slotSource->list),
                                .moves = {{"A", "a", "1-9-L1", "1-1-L1", 0},
                                          {"B", "b", "1-1-L1", "1-9-L1", 0},
                                          {"C", "c", "1-8-L1", "1-2-L1", 1}}});
    }

    static QString slotsOf(const Scenario& scenario) {
        const std::shared_ptr<const Setup> setup = prepare(scenario);
        QStringList codes;
        for (const SlotId slot : todaysPlan(*setup)) {
            codes.append(slot == noSlot ? "-" : toQt(setup->floor->codeOf(slot)).mid(3, 2));
        }
        return codes.join(u' ');
    }

    Scratch scratch_;
    int files_ = 0;

private Q_SLOTS:
    void exportsThatOverlapAreJoinedWithoutDoubling() {
        const OrderSource march = read("order,sku,date,location\n1,A,2025-03-30,X-1\n2,B,2025-03-31,X-2\n");
        const OrderSource all = joinedOrders(
            march,
            read("order,sku,date,location\n2,b,2025-03-31,X-2\n2,C,2025-03-31,X-3\n1,A,2025-04-01,X-4\n"));
        QCOMPARE(spelled(all.orders), "A, B C, A");
        QCOMPARE(all.log->entries.size(), 4U);
        QCOMPARE(all.log->locations[all.log->entriesOf(2, 3).front().location], "X-4");
        QCOMPARE(all.pickedFrom->list.rows.size(), 3U);
        QVERIFY_HAS(refusalOf([&] { joinedOrders(all, march); }), "here already");
        QVERIFY_HAS(refusalOf([&] { joinedOrders(all, read("order,sku\n9,A\n")); }),
                    "Only one of the two exports has dates");
    }

    void aSkuIsKnownAgainThoughASpreadsheetHasRespelledIt() {
        const OrderSource all = joinedOrders(read("order,sku\n1,0012\n1,34\n1,056\n1,56\n"),
                                             read("order,sku\n2,12\n2,34.0\n2,0056\n"));
        QCOMPARE(spelled(all.orders), "0012 34 056 56, 0012 34 0056");
    }

    void locationsInAnotherCaseAreOnTheSameFloor() {
        const auto aislesWith = [this](const QByteArray& later) {
            const OrderSource first = read("order,sku,location\n1,A,A01-01\n2,B,A02-02\n3,C,A01-03\n");
            return prepare(withLaterOrders(withOrders({}, std::make_shared<const OrderSource>(first)),
                                           read("order,sku,location\n4,D," + later + "\n")))
                ->floor->aisleCount();
        };
        QCOMPARE(aislesWith("a02-03"), aislesWith("A02-03"));
    }

    void thePromiseIsHeldAgainstTheOrdersSinceTheMoves() {
        const auto followedAfter = [this](int before, int after,
                                          std::optional<PromisedHours> hours = std::nullopt) {
            QByteArray text = "order,sku,location\n";
            for (int order = 0; order < before + after; ++order) {
                text += QByteArray::number(order + 4) + (order < before ? ",A,1-9-L1\n" : ",A,1-1-L1\n");
            }
            Scenario scenario = withTicks(withLaterOrders(smallSheet(), read(text)), 0,
                                          std::array<std::size_t, 3>{0, 1, 2}, true);
            IssuedSheet sheet = *scenario.sheets.front();
            sheet.promisedWalking = {80, 85, 95};
            sheet.promisedHours = hours;
            scenario.sheets = {std::make_shared<const IssuedSheet>(sheet)};
            return followUp(prepare(scenario), 0);
        };
        // From 18 m to 2 m is 89 %.
        QVERIFY_HAS(toQt(followedAfter(16, 4).verdict()),
                    "89 % of the walking. That is within the promised 80 to 95 % of the walking");
        // Each order since the moves saves 16 m at 0.75 m/s, which is 5.9 h for a thousand.
        QVERIFY_HAS(toQt(followedAfter(400, 500, PromisedHours{{5, 6, 7}, 1000}).verdict()),
                    "That is within the promised 2");
        QVERIFY_HAS(toQt(followedAfter(400, 500, PromisedHours{{8, 9, 10}, 1000}).verdict()),
                    "That is below the promised");
        QVERIFY_HAS(toQt(followedAfter(0, 900, PromisedHours{{1, 2, 3}, 900, 2}).verdict()),
                    "After the crew's 2.0 h, they are 3.3 h ahead.");
        const FollowUp never = followedAfter(20, 0);
        QVERIFY(!never.isStale());
        QVERIFY_HAS(toQt(never.warnings().at(0)), "last picked at the old slot: 1 move");
    }

    void moreWalkingForFewerRefillsKeepsAPromiseOfHours() {
        // A goes from a small slot in front, which holds 8, to a large one at the back, which holds 64. R
        // leaves the reserve.
        const QString floor =
            "aisles=1 bays=5 levels=2 bay_width=1 end_gap=1 walking_speed=1 reserve_pick_seconds=90";
        Scenario scenario = sizedScenario(floor, "A*8, A*8, A*8, R", "A@1-1-L2 R@RESERVE", "A=10 R=10");
        scenario.sheets = {std::make_shared<const IssuedSheet>(
            IssuedSheet{.slotsBefore = std::make_shared<const SlotList>(scenario.slotSource->list),
                        .moves = {{"A", "a", "1-1-L2", "1-5-L1", 0, true}, {"R", "r", "", "1-2-R2", 1, true}},
                        .promisedHours = PromisedHours{{0.05, 0.06, 0.07}, 4}})};
        const FollowUp followed = followUp(prepare(scenario), 0);
        QCOMPARE(followed.saving().walking, -3 * 8 - 4);
        QCOMPARE(followed.saving().time.refilling, 3 * 100 - 300 * 24 / 64.0 - 100 / 8.0);
        QCOMPARE(followed.saving().time.reservePicks, 90);
        QVERIFY_HAS(toQt(followed.verdict()), "That is within the promised");
    }

    void aPickFromASlotThatTheSkuHadAnywaySavesNothing() {
        Scenario scenario = scenarioOf("aisles=1 bays=10 bay_width=1 end_gap=1", "A", "A@1-5-L1 A@1-9-L1");
        scenario.orders = std::make_shared<const OrderSource>(
            read("order,sku,location\n1,A,1-9-L1\n2,A,1-1-L1\n3,A,1-9-L1\n4,A,1-1-L1\n"));
        scenario.sheets = {std::make_shared<const IssuedSheet>(
            IssuedSheet{.slotsBefore = std::make_shared<const SlotList>(scenario.slotSource->list),
                        .moves = {{"A", "a", "1-5-L1", "1-1-L1"}}})};
        QCOMPARE(followUp(prepare(scenario), 0).saving().walking, 2 * 8);
    }

    void aPlainListOfSlotsKeepsTheCoordinatesOfTheOrders() {
        const QString orders = scratch_.write(
            "measured.csv",
            "order,sku,location,x,y\n1,A,A-01,0,0\n2,B,A-02,0,2\n3,C,B-01,7,0\n4,D,B-02,7,2\n");
        const QString list = scratch_.write("slots.csv", "sku,location\nA,A-01\nB,A-02\nC,B-01\nD,B-02\n");
        QVERIFY(prepare(openFiles({}, {orders, list}, {}).scenario)->floor->layout() ==
                prepare(openFiles({}, {orders}, {}).scenario)->floor->layout());
    }

    void aLogKeepsItsOrdersAndSkusThoughRowsAreSortedAndDropped() {
        const OrderSource source = read("order,sku,date,location\n7,GONE,,X-9\n2,B,2025-03-31,X-2\n1,A,2025-"
                                        "03-30,X-1\n2,A,2025-03-31,X-5\n");
        QStringList picks;
        for (const PickLog::Entry& pick : source.log->entries) {
            picks.append(toQt(source.orders.code(pick.order)) + toQt(source.orders.catalog().code(pick.sku)) +
                         toQt(source.log->locations[pick.location]));
        }
        QCOMPARE(picks.join(u' '), "1AX-1 2BX-2 2AX-5");
    }

    void aMoveCountsFromThePickThatShowsIt() {
        const Scenario scenario = withLaterOrders(
            smallSheet(),
            read("order,sku,location\n4,A,1-9-L1\n5,A,1-1-L1\n6,A,1-1-L1\n7,C,1-8-L1\n8,D,1-5-R1\n"));
        const FollowUp followed = followUp(prepare(scenario), 0);
        QCOMPARE(followed.saving().walking, 2 * 16.0);
        QVERIFY(followed.moves[0].isSeenDone && followed.moves[2].isSeenOpen());
        // B was not picked, but must have made way. D is new.
        QCOMPARE(followed.movesMade(), 2U);
        QCOMPARE(slotsOf(scenario), "01 09 08 05");
    }

    void ticksMoveTodaysSlotsAndCanBeTakenBack() {
        const std::array<std::size_t, 1> third{2};
        const Scenario ticked = withTicks(smallSheet(), 0, third, true);
        QCOMPARE(slotsOf(ticked), "09 01 02");
        QCOMPARE(slotsOf(withTicks(ticked, 0, third, false)), "09 01 08");
        const Scenario later = withLaterOrders(ticked, read("order,sku\n4,C\n5,NEW\n"));
        QCOMPARE(followUp(prepare(later), 0).saving().walking, 12.0);
        const MovePlan topUp = planTopUp(prepare(later));
        QVERIFY(topUp.stockAt(topUp.suggested()).homeOf(skuCalled(*topUp.setup, "NEW")) != noSlot);
    }

    void aSheetThatNothingHasComeOfIsReplaced() {
        const Scenario issued = smallSheet();
        QCOMPARE(withSheetIssued(issued, *issued.sheets[0]).sheets.size(), 1U);
        QCOMPARE(withSheetIssued(withLaterOrders(issued, read("order,sku\n4,C\n")), *issued.sheets[0])
                     .sheets.size(),
                 2U);
    }

    void theSlottingGoesStaleOnlyWhenDemandShifts() {
        MadeUpShop shop;
        const Scenario march = openFiles({}, {scratch_.write("march.csv", shop.exportOf(20))}, {}).scenario;
        const MovePlan plan = planBestMoves(prepare(march));
        const Scenario issued = withSheetIssued(march, issuedSheetOf(plan, plan.suggested(), 0));
        IssuedSheet modest = *issued.sheets[0];
        modest.promisedHours = {{0, 10, 20}, 1000};
        const Scenario idle =
            withLaterOrders(withSheetIssued(march, modest), read(MadeUpShop(shop).exportOf(5)));
        QVERIFY_HAS(toQt(followUp(prepare(idle), 0).verdict()), "was for the whole sheet");
        shop.carryOut(issued.sheets[0]->moves);
        const Scenario april =
            openFiles(issued, {scratch_.write("april.csv", shop.exportOf(20))}, {}).scenario;
        QCOMPARE(april.orders->orders.size(), 40U * MadeUpShop::ordersADay);
        const FollowUp kept = followUp(prepare(april), 0);
        QCOMPARE(kept.movesMade(), kept.moves.size());
        QVERIFY(!kept.isStale());
        QVERIFY_HAS(toQt(kept.verdict()), "within the promised");
        shop.shiftDemand();
        const std::shared_ptr<const Setup> may = prepare(withLaterOrders(april, read(shop.exportOf(25))));
        QVERIFY(followUp(may, 0).isStale());
        const MovePlan topUp = planTopUp(may);
        QVERIFY(topUp.suggested().moves > 0 && topUp.suggested().moves <= 50);
    }

    void aSavedSheetIsReadWithoutItsTrolley() {
        const std::vector<IssuedMove> moves = readMoveSheet(
            scratch_.write("moves.csv", "Moves;;\r\nStep;SKU;From;To;may_stop\r\n1;'=A;X-9;STAGING;\r\n2;B;X-"
                                        "1;X-9;\r\n3;'=A;STAGING;X-1;yes\r\n4;N;NO SLOT;X-2;yes\r\n"),
            {});
        QStringList spelt;
        for (const IssuedMove& move : moves) {
            spelt.append(QStringLiteral("%1:%2>%3/%4")
                             .arg(toQt(move.sku), toQt(move.from), toQt(move.to))
                             .arg(move.stage));
        }
        QCOMPARE(spelt.join(u' '), "B:X-1>X-9/0 =A:X-9>X-1/0 N:>X-2/1");
        QVERIFY_HAS(refusalOf([&] { readMoveSheet(scratch_.write("bad.csv", "sku,from,to\nA,X-1,\n"), {}); }),
                    "bad.csv, row 2");
    }

    void factsOfSkusAreWhatCountingGives() {
        const auto setup = prepare(
            scenarioOf("aisles=1 bays=10 bay_width=1 end_gap=1",
                       QStringLiteral("A*2 B, ").repeated(20) + QStringLiteral("A C, ").repeated(19) + "A D",
                       "A@1-9-L1 B@1-1-L1 C@1-2-L1 D@1-3-L1"));
        const std::vector<SkuFacts> facts = factsOfSkus(*setup);
        QCOMPARE(std::tuple(facts[0].picks, facts[0].units, facts[0].excessWalk),
                 std::tuple(40, 60, 40 * 16.0));
        QCOMPARE(std::tuple(facts[0].trend, facts[1].trend, facts[2].trend),
                 std::tuple(Trend::Steady, Trend::Stopped, Trend::New));
        QCOMPARE(std::tuple(facts[2].pickClass, facts[3].pickClass), std::tuple(PickClass::A, PickClass::C));
        QVERIFY(profileOf(*setup->orders, facts).ordersByLines == (std::vector<double>{0, 40}));
        QCOMPARE(storyOf(facts[0].sku, *setup->orders).partners.front(), std::pair(facts[1].sku, 20));
        Plan swapped = todaysPlan(*setup);
        std::swap(swapped[facts[0].sku], swapped[facts[1].sku]);
        QCOMPARE(reasonsFor(swapped, facts, *setup)[facts[1].sku], "Makes room for A");
    }
};

RESLOT_SUITE(FollowUpTest);

} // namespace reslot::test

#include "follow_up_test.moc"
