#include "core/methods/slotting/shared_slots/objective_search.h"
#include "core/methods/slotting/shared_slots/plan_decoder.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/violations.h"
#include "core/scenario/starting_stock.h"
#include "core/simulation/plans/objective_analysis.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class SharedSlotsTest : public QObject {
    Q_OBJECT

    static PerObjective byDefinition(const Setup& setup, const Plan& plan, double volume) {
        const Orders& orders = *setup.orders;
        const auto ordersWith = [&](SkuId a, SkuId b) {
            double count = 0;
            for (std::size_t order = 0; order < orders.size(); ++order) {
                count += static_cast<double>(std::ranges::count(orders.lines(order), a, &OrderLine::sku) *
                                             std::ranges::count(orders.lines(order), b, &OrderLine::sku));
            }
            return count;
        };
        PerObjective values;
        for (const SkuId sku : plan.ids()) {
            const double frequency = ordersWith(sku, sku) / static_cast<double>(orders.size());
            values[Objective::Frequency] += frequency * setup.floor->distanceFromDepot(plan[sku]).value();
            values[Objective::Volume] +=
                frequency * volume * static_cast<double>(std::ranges::count(plan, plan[sku]));
            for (const SkuId other : frequency > 0 ? plan.ids() : IdRange<SkuId>(0)) {
                values[Objective::Correlation] +=
                    ordersWith(sku, other) / ordersWith(sku, sku) *
                    setup.floor->distance(setup.floor->spotOf(plan[sku]), setup.floor->spotOf(plan[other]))
                        .value() /
                    static_cast<double>(plan.size() - 1);
            }
        }
        return values;
    }

    static double leastByBruteForce(const SlottingProblem& problem, const SlotObjectives& objectives) {
        const std::size_t slotCount = problem.floor.slotCount();
        double least = 1e18;
        Plan plan(problem.skuCount);
        for (std::size_t code = 0; code < static_cast<std::size_t>(std::pow(slotCount, plan.size()));
             ++code) {
            std::vector<int> sharing(slotCount);
            std::size_t rest = code;
            for (SlotId& slot : plan) {
                ++sharing[rest % slotCount];
                slot = idAt<SlotId>(std::exchange(rest, rest / slotCount) % slotCount);
            }
            if (std::ranges::min(sharing) >= 1 && std::ranges::max(sharing) <= 3) {
                least = std::min(least, objectives.of(plan).weighted(weightsFrom(problem.settings)));
            }
        }
        return least;
    }

private Q_SLOTS:
    void objectivesAreThoseOfTheDefinition() {
        QVERIFY(holdsForAll(15, [] {
            const auto setup = prepare(
                scenarioOf(QString("aisles=3 bays=2 blocks=2 skus_per_slot=2 products=%1 order_count=40 "
                                   "order_size=3 order_sizes=poisson starting_slots=random seed=%2")
                               .arg(between(5, 30))
                               .arg(between(1, 999))));
            const PerObjective wanted = byDefinition(*setup, todaysPlan(*setup), 50);
            const PerObjective found = SlotObjectives(problemOf(*setup, 40)).of(todaysPlan(*setup));
            for (const Objective objective : allObjectives) {
                RC_ASSERT(std::abs(found[objective] - wanted[objective]) < 1e-4);
            }
        }));
    }

    void searchFindsTheOptimumOfSmallCases() {
        for (const int seed : {1, 2, 3}) {
            const auto setup =
                prepare(scenarioOf(QString("aisles=3 bays=1 skus_per_slot=3 products=7 order_count=60 "
                                           "order_size=2 item_volume=9 objective=weighted seed=%1")
                                       .arg(seed)));
            const SlottingProblem problem = problemOf(*setup, 60);
            const SlotObjectives objectives(problem);
            const MadePlan made = makePlan(Slotting::Search, problem);
            const double value = objectives.of(made.plan).weighted(weightsFrom(problem.settings));
            QVERIFY(std::abs(value - leastByBruteForce(problem, objectives)) < 1e-4);
            // The running total of the changes is the true value.
            QVERIFY(std::abs(made.objectiveCurve.back().second - value) < 1e-3);
        }
    }

    void everyMethodGivesEachSlotOneToThreeSkusWithinItsVolume() {
        const auto setup = prepare(
            scenarioOf("aisles=4 bays=5 skus_per_slot=3 products=70 order_count=500 order_size=3 "
                       "item_volume=25 slot_volume=100 objective=weighted swarm_generations=20 pinned=P05"));
        for (const Slotting method : objectiveMethods) {
            const MadePlan made = makePlan(method, problemOf(*setup, 500));
            const Stock stock = stockFromPlan(setup->floor, made.plan, 0);
            QVERIFY(violationsIn(stock, setup->rules).empty());
            for (const SlotId slot : setup->floor->allSlots()) {
                QVERIFY(!stock.skusIn(slot).empty());
            }
            // The curve ends at what the plan is worth, which is less than where it began.
            const SlottingProblem problem = problemOf(*setup, 500);
            const double worth =
                SlotObjectives(problem).of(made.plan).weighted(weightsFrom(problem.settings));
            QVERIFY2(std::abs(made.objectiveCurve.back().second / worth - 1) < 1e-3,
                     qPrintable(QString("%1 %2").arg(made.objectiveCurve.back().second).arg(worth)));
            QVERIFY(made.objectiveCurve.back().second < made.objectiveCurve.front().second);
        }
    }

    void aSwarmMakesTheSamePlanOnAnyNumberOfThreads() {
        const auto planOn = [](const QString& threads) {
            const auto setup =
                prepare(scenarioOf("aisles=4 bays=5 skus_per_slot=3 products=70 order_count=500 order_size=3 "
                                   "swarm_generations=20 threads=" +
                                   threads));
            return makePlan(Slotting::Igpso, problemOf(*setup, 500)).plan;
        };
        QVERIFY(std::ranges::equal(planOn("1"), planOn("3")));
    }

    void aPositionLeadsToTheNearestSlotWithRoom() {
        const auto setup = prepare(scenarioOf("aisles=1 bays=3", "A B C, A B, A"));
        const SlottingProblem problem = problemOf(*setup, 3);
        const Plan plan = PlanDecoder(problem).decode(std::array{9.0, 4.8, -3.0});
        QCOMPARE(setup->floor->codeOf(plan[skuCalled(*setup, "A")]), "01-03-R1");
        QCOMPARE(setup->floor->codeOf(plan[skuCalled(*setup, "B")]), "01-03-L1");
        QCOMPARE(setup->floor->codeOf(plan[skuCalled(*setup, "C")]), "01-01-L1");
    }

    void conflictIsTheShareOfPairsRankedDifferently() {
        const std::array<PerObjective, 3> plans{{{{1, 1, 3}}, {{2, 3, 2}}, {{3, 2, 1}}}};
        const ConflictMatrix matrix = conflictsIn(plans);
        QCOMPARE(matrix[0][Objective::Frequency], 0.0);
        QCOMPARE(matrix[0][Objective::Correlation], 1.0 / 3);
        QCOMPARE(matrix[0][Objective::Volume], 1.0);
    }

    void moreWeightOnOneObjectiveCostsTheOther() {
        const auto setup =
            prepare(scenarioOf("aisles=4 bays=5 skus_per_slot=3 products=70 order_count=500 order_size=3"));
        const SlottingProblem problem = problemOf(*setup, 500);
        const std::vector<PerObjective> points =
            tradeOff(problem, SlotObjectives(problem), Objective::Frequency, Objective::Volume);
        QVERIFY(points.front()[Objective::Frequency] < points.back()[Objective::Frequency]);
        QVERIFY(points.front()[Objective::Volume] > points.back()[Objective::Volume]);
    }
};

RESLOT_SUITE(SharedSlotsTest);

} // namespace reslot::test

#include "shared_slots_test.moc"
