#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/simulation/plans/move_plan.h"
#include "core/simulation/plans/move_planning.h"
#include "tests/core/ruled_scenario.h"
#include "tests/core/sized_scenario.h"
#include "tests/support/suite.h"

#include <map>
#include <set>

namespace reslot::test {

class MovePlanTest : public QObject {
    Q_OBJECT

    /// Follows the sheet as a crew would, and returns where everything stands at its end.
    static Plan follow(const MovePlan& sheet, const StopValue& upTo) {
        Plan at = sheet.today.homes();
        std::size_t stops = 0;
        for (const CrewStep& step : sheet.stepsTo(upTo)) {
            RC_ASSERT(at[step.move.sku] == step.from.slot);
            at[step.move.sku] = step.to.slot;
            checkRuledPlan(*sheet.setup, at);
            if (step.endsStage) {
                RC_ASSERT(std::ranges::count(at, noSlot) == 0);
                RC_ASSERT(at == sheet.stockAt(sheet.sheets[upTo.sheet].stops.at(++stops)).homes());
            }
        }
        return at;
    }

private Q_SLOTS:
    void aSheetAlwaysEndsAtItsPlan() {
        std::ptrdiff_t staged = 0;
        QVERIFY(holdsForAll(60, [&] {
            const PlanComparison comparison(prepare(anyRuledScenario({})));
            const std::array methods{Slotting::Random, Slotting::Frequency, Slotting::Search};
            const Plan plan = comparison.make(methods.at(between(0, 2))).made.plan;
            const MovePlan sheet = planMovesTo({plan}, comparison.sharedSetup());
            RC_ASSERT(follow(sheet, sheet.curve.back()) == plan);
            staged += std::ranges::count_if(sheet.stepsTo(sheet.curve.back()),
                                            [](const CrewStep& step) { return step.from.isTrolley(); });
            const auto router = problemOf(comparison.setup(), 0).router();
            const TourSet later = comparison.toursOf(comparison.orders().later);
            RC_ASSERT(near(sheet.curve.back().saved.walking, walkingFor(sheet.today.homes(), later, *router) -
                                                                 walkingFor(plan, later, *router)));
        }));
        QVERIFY(staged > 0);
    }

    void aSwapCrossesTheFloorTwiceWhereThatIsLessWork() {
        const auto setupWith = [](int moveSeconds) {
            return prepare(scenarioOf(
                QStringLiteral("aisles=12 bays=20 levels=1 walking_speed=1 move_seconds=%1").arg(moveSeconds),
                "A, B", "A@12-20-L1 B@1-1-L1"));
        };
        const auto setup = setupWith(1);
        const Floor& floor = *setup->floor;
        const std::array slots{slotCalled(floor, "1-1-L1"), slotCalled(floor, "12-20-L1")};
        const auto workAt = [&](int perMove) {
            const auto timed = setupWith(perMove);
            Stock swapped = uncountedStockOf(*timed);
            carryOut(std::array{StockMove{SkuId{0}, slots.back(), slots.front()},
                                StockMove{SkuId{1}, slots.front(), slots.back()}},
                     swapped);
            return crewTimeBetween(uncountedStockOf(*timed), swapped, *timed).value();
        };
        const double toNearer = floor.distanceFromDepot(slots.front()).value();
        const double across = floor.distance(floor.spotOf(slots.front()), floor.spotOf(slots.back())).value();
        QCOMPARE(workAt(1), toNearer + 2 * across + 4 * 1);
        QCOMPARE(workAt(1000), toNearer + 3 * across + 3 * 1000);
    }

    void theBestMovesCanBeCutShortAnywhere() {
        std::size_t movesSeen = 0;
        QVERIFY(holdsForAll(30, [&] {
            const MovePlan sheet = planBestMoves(prepare(anyRuledScenario({})));
            for (const StopValue& point : sheet.curve) {
                RC_ASSERT(follow(sheet, point) == sheet.stockAt(point).homes());
            }
            const auto most = static_cast<std::size_t>(between(0, 8));
            const Plan plan = sheet.stockAt(sheet.at(most)).homes();
            const auto moved = std::ranges::count_if(
                plan.ids().toVector(), [&](SkuId sku) { return plan[sku] != sheet.today.homeOf(sku); });
            RC_ASSERT(std::cmp_less_equal(moved, most));
            movesSeen += sheet.at(most).moves;
        }));
        QVERIFY(movesSeen > 0);
    }

    void smallSheetsAreTheSameHoweverManyFollow() {
        const PlanComparison comparison(
            prepare(scenarioOf("products=120 order_count=400 starting_slots=random")));
        const MovePlan all = planBestMoves(comparison.sharedSetup());
        const MovePlan few = planBestMoves(comparison.sharedSetup(), {}, 25);
        QCOMPARE(few.sheets.size(), 8U);
        QVERIFY(all.sheets.size() > 8);
        QVERIFY(few.stockAt(few.at(25)).homes() == all.stockAt(all.at(25)).homes());
        QCOMPARE(few.at(25).saved.walking, all.at(25).saved.walking);
        QVERIFY(std::ranges::is_sorted(all.curve, {}, &StopValue::moves));
    }

    void theSavingIsThatOfBatchesFormedAnew() {
        const PlanComparison comparison(prepare(
            scenarioOf("products=60 order_count=300 starting_slots=random batching=savings cart_orders=4")));
        const ScoredPlan made = comparison.make(Slotting::Frequency);
        QCOMPARE(planMovesTo(made.made, comparison.sharedSetup()).curve.back().saved.walking,
                 comparison.today().work.later.distance - made.work.later.distance);
    }

    void aSkuThatIsPinnedInTheReserveStaysThere() {
        const QString orders = QStringLiteral("A, A B, ").repeated(30);
        for (const bool isPinned : {false, true}) {
            const PlanComparison comparison(prepare(
                sizedScenario(isPinned ? "aisles=1 bays=3 levels=2 pinned=A" : "aisles=1 bays=3 levels=2",
                              orders, "A@RESERVE B@1-3-L1", "A=5 B=5")));
            const SkuId sku = skuCalled(comparison.setup(), "A");
            const MovePlan sheet = planBestMoves(comparison.sharedSetup());
            QCOMPARE(sheet.stockAt(sheet.curve.back()).homes()[sku] == noSlot, isPinned);
            for (const Slotting method : setting::method.values()) {
                QVERIFY2((comparison.make(method).made.plan[sku] == noSlot) == isPinned,
                         setting::method.keyOf(method).data());
            }
        }
    }

    void oneMoveIsWorthWhatArithmeticSays() {
        // A comes 9 bays forward, which saves 18 m or 18 s on each order. The crew walks 10 m to it, and 9 m
        // with it.
        const MovePlan sheet =
            planBestMoves(prepare(scenarioOf("aisles=1 bays=10 levels=1 bay_width=1 walking_speed=1 "
                                             "end_gap=1 move_seconds=17 orders_per_day=4",
                                             "A, A, A, A, A, A, A, A, A, A", "A@1-10-L1")));
        const StopValue& point = sheet.suggested();
        QCOMPARE(point.moves, 1U);
        QCOMPARE(point.saved.walking, 2 * 18.0); // Of three later orders, one chooses where to stop.
        QCOMPARE(point.crewHours * 3600, 36.0);
        QCOMPARE(sheet.daysToPayBack(point).value(), 0.5);
        QCOMPARE(sheet.hoursSavedPerYear(point).value(), 18.0 * 4 * 365 / 3600);
    }

    void noMethodOverfillsASlotWhereSkusHaveSeveral() {
        QVERIFY(holdsForAll(60, [] {
            const int places = between(1, 3);
            // A and B have further stock in good slots, and the best sellers stand at the back.
            const PlanComparison comparison(prepare(scenarioOf(
                QStringLiteral(
                    "aisles=1 bays=5 levels=1 iterations=500 swarm_generations=2 skus_per_slot=%1 seed=%2")
                    .arg(places)
                    .arg(between(1, 99)),
                "C D, E, C, D E, F C, A, D, B E, C F, E",
                "A@1-1-L1 A@1-1-R1 B@1-2-L1 B@1-2-R1 C@1-5-L1 D@1-5-R1 E@1-4-L1 F@1-4-R1")));
            const auto method =
                slottingChoices.at(between(0, static_cast<int>(slottingChoices.size()) - 1)).as<Slotting>();
            for (const MovePlan& sheet :
                 {planBestMoves(comparison.sharedSetup()),
                  planMovesTo(comparison.make(method).made, comparison.sharedSetup())}) {
                // It throws for a slot that would be overfull.
                Stock stock = sheet.today;
                RC_ASSERT(sheet.curve.back().steps > 0);
                std::ranges::for_each(sheet.stepsTo(sheet.curve.back()),
                                      [&stock](const CrewStep& step) { carryOut(step, stock); });
                RC_ASSERT(stock.holdings() == sheet.stockAt(sheet.curve.back()).holdings());
            }
        }));
    }
};

RESLOT_SUITE(MovePlanTest);

} // namespace reslot::test

#include "move_plan_test.moc"
