#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/floor/floor_settings.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class BestMovesTest : public QObject {
    Q_OBJECT

    /// For each number of SKUs moved, the least walking of any plan, with the metre that a move must save.
    static std::vector<Metres> leastByBruteForce(const SlottingProblem& problem) {
        std::vector<Metres> least(problem.skuCount + 1, std::numeric_limits<Metres>::max());
        const TourSet tours = problem.orderSet();
        const std::unique_ptr<Router> router = problem.router();
        std::vector<SlotId> order = problem.floor.allSlots().toVector();
        do {
            Plan plan;
            std::ranges::for_each(std::span(order).first(problem.skuCount),
                                  [&](SlotId slot) { plan.append(slot); });
            const std::size_t moves = skusMoved(problem.today, plan);
            least[moves] =
                std::min(least[moves], walkingFor(plan, tours, *router) + Metres(static_cast<double>(moves)));
            // The slots that are left over may come in any order.
            std::reverse(order.begin() + static_cast<std::ptrdiff_t>(problem.skuCount), order.end());
        } while (std::next_permutation(order.begin(), order.end()));
        return least;
    }

private Q_SLOTS:
    void findsTheBestPlanForEveryNumberOfMoves() {
        QVERIFY(holdsForAll(12, [] {
            Scenario scenario =
                scenarioOf(QStringLiteral("aisles=2 bays=2 levels=1 bay_width=3 products=%1 order_count=25 "
                                          "order_size=2 starting_slots=random iterations=40000 seed=%2")
                               .arg(between(4, 7))
                               .arg(between(1, 999)));
            scenario.settings.set(
                setting::routing,
                routingChoices.at(between(0, static_cast<int>(routingChoices.size()) - 1)).as<Routing>());
            const auto setup = prepare(scenario);
            const SlottingProblem problem = problemOf(*setup, setup->orders->size());
            const std::vector<Metres> least = leastByBruteForce(problem);
            for (std::size_t most = 0; most <= problem.skuCount; ++most) {
                const Plan plan = makePlanWithin(most, Slotting::Search, problem).plan;
                const std::size_t moves = skusMoved(problem.today, plan);
                RC_ASSERT(moves <= most);
                RC_ASSERT(near(walkingFor(plan, problem.orderSet(), *problem.router()) +
                                   Metres(static_cast<double>(moves)),
                               std::ranges::min(std::span(least).first(most + 1))));
            }
        }));
    }

    void movesTogetherWhatOnlyPaysTogether() {
        // Whichever of the three goes first, every tour still has to go to the far aisle for the others.
        const auto setup = prepare(
            scenarioOf("aisles=8 bays=2 levels=1", "A B C, A B C, A B C", "A@8-1-L1 B@8-1-R1 C@8-2-L1"));
        for (const SlotId slot : makePlanWithin(3, Slotting::Search, problemOf(*setup, 3)).plan) {
            QCOMPARE(setup->floor->locationOf(slot).aisle, 0);
        }
    }

    void theSearchLeavesTodaysClusterWhenCartsGainMoreByTheDepot() {
        Scenario scenario =
            scenarioOf("aisles=16 bays=15 levels=1 products=240 order_count=1200 order_size=1.4 warmup=600 "
                       "starting_slots=frequency batching=fcfs cart_orders=10");
        const auto byOldDepot = prepare(scenario);
        scenario.slotSource = std::make_shared<const SlotSource>(
            SlotSource{"", slotListOf(uncountedStockOf(*byOldDepot), *byOldDepot)});
        scenario.settings.set(setting::depotAisle, 16);
        const PlanComparison comparison(prepare(scenario));
        const SlottingProblem problem = problemOf(comparison.setup(), comparison.cut());
        constexpr std::size_t moves = 100;
        BudgetSearch search(problem, moves);
        MoveBudget top;
        while (search.nextSize()) {
            top = search.searchNext();
        }
        Plan climbed = problem.today;
        std::ranges::for_each(top.stages, [&](const SheetStage& stage) {
            std::ranges::for_each(stage, [&](const StockMove& move) { climbed[move.sku] = move.to; });
        });
        const auto savingOf = [&](const Plan& plan) {
            return percentSaved(comparison.scored({plan}).work.later.distance,
                                comparison.today().work.later.distance);
        };
        const double atOnce = savingOf(makePlanWithin(moves, Slotting::Search, problem).plan);
        QVERIFY(atOnce > 20);
        QVERIFY(savingOf(climbed) > 0.85 * atOnce);
    }

    void aWholePlanIsNoWorseThanFrequencySlottingWithAnyEffort() {
        QVERIFY(holdsForAll(12, [] {
            Scenario scenario = scenarioOf(
                QStringLiteral("aisles=6 bays=8 levels=1 products=80 order_count=150 iterations=%1 seed=%2")
                    .arg(1 << between(0, 12))
                    .arg(between(1, 999)));
            scenario.settings.set(
                setting::routing,
                routingChoices.at(between(0, static_cast<int>(routingChoices.size()) - 1)).as<Routing>());
            const auto setup = prepare(scenario);
            const SlottingProblem problem = problemOf(*setup, setup->orders->size());
            const auto walkingBy = [&](Slotting method) {
                return walkingFor(makePlan(method, problem).plan, problem.orderSet(), *problem.router());
            };
            RC_ASSERT(walkingBy(Slotting::Search) <= walkingBy(Slotting::Frequency) + lengthTolerance);
        }));
    }

    void aTrialDoesNotBetOnSkusThatOnlyLaterOrdersName() {
        const auto setup = prepare(scenarioOf("aisles=2 bays=2 levels=1", "A, A, B", "A@1-1-L1 B@2-1-R1"));
        QVERIFY(!problemOf(*setup, 2).expectsNewcomers);
        QVERIFY(problemOf(*setup, 3).expectsNewcomers);
    }

    void theCurveGrowsAndKeepsWhatItHasShown() {
        const PlanComparison comparison(
            prepare(scenarioOf("products=80 order_count=300 starting_slots=random")));
        std::vector<StopValue> shown;
        const MovePlan plan =
            planBestMoves(comparison.sharedSetup(), {}, 30, [&](const MovePlan& soFar, std::size_t /*most*/) {
                shown.push_back(soFar.curve.back());
            });
        QCOMPARE(shown.size(), 8U);
        for (const StopValue& point : shown) {
            QCOMPARE(plan.at(point.moves).saved.walking, point.saved.walking);
        }
        QVERIFY(shown.back().moves > shown.front().moves);
    }

    void aCrewCanStopOften() {
        const auto setup = prepare(
            scenarioOf("aisles=10 bays=20 levels=1 products=400 order_count=1500 starting_slots=random"));
        const std::vector<SheetStage> stages = bestMoves(problemOf(*setup, setup->orders->size()), {200});
        std::size_t moves = 0;
        for (const SheetStage& stage : stages) {
            QVERIFY(stage.size() <= 30);
            moves += stage.size();
        }
        QVERIFY(moves > 180);
    }

    void theResultIsTheSameOnAnyNumberOfThreads() {
        const auto planOn = [](const QString& threads) {
            const auto setup =
                prepare(scenarioOf("products=80 order_count=300 starting_slots=random threads=" + threads));
            return makePlanWithin(20, Slotting::Search, problemOf(*setup, 300)).plan;
        };
        QVERIFY(planOn("1") == planOn("3"));
    }

    void budgetsAreLeftOutWhereEachTakesLongApartFromItsSearch() {
        const auto setup =
            prepare(scenarioOf("products=400 order_count=300 warmup=0 starting_slots=random seconds=10000"));
        const SlottingProblem problem = problemOf(*setup, 300);
        BudgetSearch search(problem, 400);
        const std::size_t all = search.budgetCount();
        QVERIFY(search.allotTime(1) < 400);
        QCOMPARE(search.budgetCount(), all);
        QVERIFY(search.allotTime(1100) > 400);
        QCOMPARE(search.budgetCount(), 3U);
        QVERIFY(search.nextSize() > 1);
        search.allotTime(100'000);
        QCOMPARE(search.nextSize().value(), 500U);
    }
};

RESLOT_SUITE(BestMovesTest);

} // namespace reslot::test

#include "best_moves_test.moc"
