#include "core/methods/slotting/forward/fluid_model.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/slot_costs.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/core/sized_scenario.h"
#include "tests/support/suite.h"

#include <set>

namespace reslot::test {

class ForwardTest : public QObject {
    Q_OBJECT

    /// Without the product's Rules.
    static void checkFit(const MadePlan& made, const Setup& setup, int mostFacings) {
        std::vector<SkuSlot> all = made.furtherSlots;
        std::ranges::for_each(made.plan.ids().toVector(), [&](SkuId sku) {
            if (made.plan[sku] != noSlot) {
                all.push_back({sku, made.plan[sku]});
            }
        });
        std::set<SlotId> taken;
        for (const SkuSlot& one : all) {
            const Location at = setup.floor->locationOf(one.slot);
            const ItemSource& items = *setup.scenario.items;
            RC_ASSERT(taken.insert(one.slot).second);
            RC_ASSERT(items.items[items.catalog.find(setup.catalog.key(one.sku)).value()].packing.unit.width <
                      (at.level == 0 ? 0.401 : 0.201));
            RC_ASSERT(!(at.aisle == 1 && at.bay == 2 && at.side == RackSide::Right));
            RC_ASSERT(std::ranges::count(all, one.sku, &SkuSlot::sku) <= mostFacings);
        }
        RC_ASSERT(planOf(slotListOf(stockAfter(made, setup), setup), setup).furtherSlots.size() ==
                  made.furtherSlots.size());
    }

private Q_SLOTS:
    void theFluidModelAgreesWithItsClosedForms() {
        const std::array flows{16.0, 1.0};
        QCOMPARE(spacesFor(flows, 1, SpaceRule::ByRootOfFlow), (std::vector{0.8, 0.2}));
        QCOMPARE(refillsOfEachPrefix(flows, 1, SpaceRule::ByRootOfFlow).back(), 25.0);
        QCOMPARE(refillsOfEachPrefix(flows, 1, SpaceRule::EqualSpace).back(), 34.0);
        QCOMPARE(refillsOfEachPrefix(flows, 1, SpaceRule::EqualTime).back(), 34.0);
        QVERIFY(holdsForAll(50, [] {
            const std::array some{1.0 * between(1, 99), 1.0 * between(1, 99), 1.0 * between(1, 99)};
            const auto refillsWith = [&](const std::vector<double>& spaces) {
                return some[0] / spaces[0] + some[1] / spaces[1] + some[2] / spaces[2];
            };
            for (const SpaceRule rule :
                 {SpaceRule::ByRootOfFlow, SpaceRule::EqualSpace, SpaceRule::EqualTime}) {
                RC_ASSERT(std::abs(refillsWith(spacesFor(some, 100, rule)) -
                                   refillsOfEachPrefix(some, 100, rule).back()) < 1e-9);
            }
            const double first = between(1, 49);
            const double second = between(1, 49);
            RC_ASSERT(refillsWith({first, second, 100 - first - second}) >=
                      refillsOfEachPrefix(some, 100, SpaceRule::ByRootOfFlow).back() - 1e-9);
        }));
    }

    void theSearchSolvesASmallCaseExactly() {
        QVERIFY(holdsForAll(12, [] {
            const auto setup =
                prepare(anySizedScenario("aisles=1 bays=1 levels=2 bay_width=3 iterations=20000", 5, 30));
            const SlottingProblem problem = problemOf(*setup, setup->orders->size());
            const TourSet tours = problem.orderSet();
            const SlotCosts costs(problem, tours, 0, RackDemand::forecastFor(problem).times(30));
            const std::unique_ptr<Router> router = problem.router();
            const auto costOf = [&](const Plan& plan) {
                return walkingFor(plan, tours, *router) + costs.of(plan);
            };
            std::vector<SlotId> places = problem.floor.allSlots().toVector();
            places.insert(places.end(), problem.skuCount, noSlot);
            Metres least = std::numeric_limits<Metres>::max();
            for (bool more = true; more; more = std::next_permutation(places.begin(), places.end())) {
                Plan plan;
                std::ranges::for_each(std::span(places).first(problem.skuCount),
                                      [&](SlotId slot) { plan.append(slot); });
                if (std::ranges::all_of(plan.ids().toVector(),
                                        [&](SkuId sku) { return problem.rules.allow(sku, plan[sku]); })) {
                    least = std::min(least, costOf(plan));
                }
            }
            RC_ASSERT(costOf(makePlan(Slotting::Search, problem).plan) <= least * (1 + 1e-5));
        }));
    }

    void everyPlanFits() {
        QVERIFY(holdsForAll(25, [] {
            const int facings = between(1, 3);
            const auto setup = prepare(anySizedScenario(
                QStringLiteral("aisles=2 bays=3 levels=2 iterations=1500 swarm_generations=2 "
                               "blocked=02-03-R* max_facings=%1 starting_slots=%2")
                    .arg(facings)
                    .arg(between(0, 1) == 0 ? "random" : "frequency"),
                between(4, 30), 60));
            const SlottingProblem problem = problemOf(*setup, setup->orders->size());
            for (const Slotting method : setting::method.values()) {
                if (!needsRoomForAll(method, problem.settings) ||
                    problem.skuCount <= problem.rules.openPlaceCount()) {
                    checkFit(makePlan(method, problem), *setup, facings);
                }
            }
            checkFit(makePlanWithin(between(0, 9), Slotting::Search, problem), *setup, facings);
        }));
    }

    void aBestSellerLeavesTheBinByTheDepotForALargeSlot() {
        const auto setup =
            prepare(sizedScenario("aisles=2 bays=1 levels=2", QString("A*8, ").repeated(40) + "B, C",
                                  "A@1-1-L2 B@1-1-L1 C@1-1-R1 Dead@2-1-L1", "A=10 B=10 C=10 Dead=30"));
        const Plan plan = makePlan(Slotting::Search, problemOf(*setup, 42)).plan;
        QCOMPARE(setup->floor->locationOf(plan[skuCalled(*setup, "A")]).level, 0);
    }

    void aSkuWithNoUsableSizeKeepsToItsType() {
        const auto setup = prepare(
            sizedScenario("aisles=3 bays=1 levels=2", QString("None*9 Absurd*9 TooLarge*9, ").repeated(20),
                          "None@3-1-L2 Absurd@3-1-R2 TooLarge@2-1-R2", "Absurd=5000 TooLarge=30 Other=10"));
        const Plan plan = makePlan(Slotting::Search, problemOf(*setup, 20)).plan;
        for (const char* code : {"None", "Absurd", "TooLarge"}) {
            QCOMPARE(setup->floor->locationOf(plan[skuCalled(*setup, code)]).level, 1);
        }
        QCOMPARE(setup->floor->locationOf(plan[skuCalled(*setup, "None")]).aisle +
                     setup->floor->locationOf(plan[skuCalled(*setup, "Absurd")]).aisle +
                     setup->floor->locationOf(plan[skuCalled(*setup, "TooLarge")]).aisle,
                 1);
        QVERIFY_HAS(toQt(setup->notes.at(setup->notes.size() - 2)), "2 SKUs: 'None'");
        QVERIFY_HAS(toQt(setup->notes.back()), "would not fit");
    }

    void oneInReserveWithNoSizeStaysThere() {
        const auto setup =
            prepare(sizedScenario("levels=2", QString("None Sized, ").repeated(20),
                                  "None@RESERVE Sized@RESERVE Other@1-1-L1", "Sized=5 Other=5"));
        for (const Slotting method : {Slotting::Search, Slotting::FluidModel, Slotting::Frequency}) {
            const Plan plan = makePlan(method, problemOf(*setup, 20)).plan;
            QCOMPARE(plan[skuCalled(*setup, "None")], noSlot);
            QVERIFY(plan[skuCalled(*setup, "Sized")] != noSlot);
        }
    }

    void facingsSaveRefillsAndReadBack() {
        const auto laterWorkWith = [](const QString& facings) {
            const PlanComparison comparison(prepare(
                sizedScenario("aisles=2 bays=4 levels=1 reserve_pick_seconds=1000 max_facings=" + facings,
                              QString("A*30 B, ").repeated(64), {}, "A=10 B=1")));
            const ScoredPlan plan = comparison.make(Slotting::Search);
            const MadePlan readBack =
                planOf(slotListOf(stockAfter(plan.made, comparison.setup()), comparison.setup()),
                       comparison.setup());
            return comparison.scored(readBack).work.later == plan.work.later ? plan.work.later : Work();
        };
        // 19 later orders take 570 units from a face of 64 units, or of 192.
        QCOMPARE(laterWorkWith("1").refills, 8);
        QCOMPARE(laterWorkWith("3").refills, 2);
    }
};

RESLOT_SUITE(ForwardTest);

} // namespace reslot::test

#include "forward_test.moc"
