#include "core/evaluation/measure.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/evidence.h"
#include "core/methods/slotting/search/known_demand.h"
#include "core/methods/slotting/search/lane_annealer.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/project/studies/patterns_study.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>
#include <set>

namespace reslot::test {

class SlottingTest : public QObject {
    Q_OBJECT

    static Plan planFor(Slotting method, const QString& settings, const QString& orders = {}) {
        const auto setup = prepare(scenarioOf(settings, orders));
        return makePlan(method, problemOf(*setup, setup->orders->size())).plan;
    }

    static QString anyFloor() {
        const int blocks = between(1, 3);
        const int aisles =
            between(0, 3) == 0 ? 40 : between(2, 6); // The wide one needs more than one word of lanes.
        return QStringLiteral("aisles=%1 bays=4 blocks=%2 depot_aisle=%3 depot_cross_aisle=%4 "
                              "skus_per_slot=%5 products=15 order_size=4 seed=%6 ")
            .arg(aisles)
            .arg(blocks)
            .arg(between(1, aisles))
            .arg(between(0, blocks))
            .arg(between(1, 2))
            .arg(between(1, 999));
    }

    /// The LaneModel's formula, tour by tour.
    static double modelCost(const Floor& floor, const TourSet& tours, const LaneModel& model,
                            const Plan& plan) {
        double cost = 0;
        for (std::size_t tour = 0; tour < tours.size(); ++tour) {
            std::set<LaneId> lanes;
            std::set<Metres> xs{floor.depot().x};
            Metres depths = 0;
            for (const SkuId sku : tours.skusOf(tour)) {
                lanes.insert(floor.laneOf(plan[sku]));
                xs.insert(floor.pointOf(plan[sku]).x);
                depths += magnitude(floor.pointOf(plan[sku]).y - floor.depot().y);
            }
            cost += tours.weights()[tour] *
                    (model.perLane * static_cast<double>(lanes.size()) + 2 * (*xs.rbegin() - *xs.begin()) +
                     2 * depths / std::pow(static_cast<double>(tours.skusOf(tour).size()), model.crowding))
                        .value();
        }
        return cost;
    }

private Q_SLOTS:
    void withKnownDemandTheSearchFindsTheBestOfAllPlans() {
        QVERIFY(holdsForAll(5, [] {
            Random random(between(1, 999), RandomStream::Orders);
            QStringList orders{"S0 S1 S2 S3 S4 S5 S6 S7"};
            while (orders.size() < 400) {
                orders
                    << QStringLiteral("S%1 S%2").arg(random.below(1 + random.below(8))).arg(random.below(8));
            }
            const auto setup = prepare(scenarioOf(
                "aisles=4 bays=2 levels=1 blocked=*-R1 routing=optimal known_demand=true iterations=40000",
                orders.join(u',')));
            const SlottingProblem problem = problemOf(*setup, setup->orders->size());
            const TourSet tours = withEqualToursMerged(problem.orderSet());
            const std::unique_ptr<Router> router = problem.router();
            ShortTourTable table(*router);
            Plan plan = makePlan(Slotting::Search, problem).plan;
            const Metres found = walkingFor(plan, problem.orderSet(), *router);
            std::ranges::sort(plan);
            Metres least = std::numeric_limits<Metres>::max();
            do {
                least = std::min(least, walkingFor(plan, tours, table));
            } while (std::ranges::next_permutation(plan).found);
            RC_ASSERT(near(found, least));
        }));
    }

    void everyMethodPlacesEverySkuAndOverfillsNoSlot() {
        for (const Choice& method : slottingChoices) {
            QVERIFY2(holdsForAll(8,
                                 [&] {
                                     const QString settings =
                                         anyFloor() +
                                         QStringLiteral(
                                             "iterations=500 batching=savings cart_orders=2 order_count=%1")
                                             .arg(between(1, 500));
                                     const Layout layout = prepare(scenarioOf(settings))->floor->layout();
                                     std::map<SlotId, int> skusIn;
                                     const Plan plan = planFor(method.as<Slotting>(), settings);
                                     RC_ASSERT(plan.size() == 15U);
                                     for (const SlotId slot : plan) {
                                         RC_ASSERT(++skusIn[slot] <= layout.skusPerSlot);
                                         RC_ASSERT(indexOf(slot) < Floor(layout).allSlots().size());
                                     }
                                 }),
                     method.key.data());
        }
    }

    void noMethodSeesTheOrdersThatAreHeldBack() {
        const auto longer = prepare(scenarioOf("products=60 order_count=900 iterations=3000"));
        for (const Choice& method : slottingChoices) {
            QVERIFY2(makePlan(method.as<Slotting>(), problemOf(*longer, 600)).plan ==
                         planFor(method.as<Slotting>(), "products=60 order_count=600 iterations=3000"),
                     method.key.data());
        }
    }

    void baselinesPutTheirFirstClassWhereTheySay() {
        const Floor floor({.aisles = 5, .bays = 10, .aislePitch = 3.6, .bayWidth = 0.8, .endGap = 0.8});
        const QString settings = "aisles=5 bays=10 products=100 skew=95 drift=0";
        const auto setup = prepare(scenarioOf(settings));
        const std::vector<SkuId> ranked = problemOf(*setup, 3000).skusByFrequency();
        const Plan within = planFor(Slotting::AbcWithinAisles, settings);
        const Plan across = planFor(Slotting::AbcAcrossAisles, settings);
        const Plan diagonal = planFor(Slotting::AbcDiagonal, settings);
        const Plan frequency = planFor(Slotting::Frequency, settings);
        for (std::size_t rank = 0; rank < 20; ++rank) {
            QCOMPARE(floor.locationOf(within[ranked[rank]]).aisle, 0);
            QVERIFY(floor.locationOf(across[ranked[rank]]).bay < 2);
            QVERIFY(floor.distanceFromDepot(diagonal[ranked[rank]]) <=
                    floor.distanceFromDepot(frequency[ranked[19]]));
            QVERIFY(floor.distanceFromDepot(frequency[ranked[rank]]) <=
                    floor.distanceFromDepot(frequency[ranked[rank + 1]]));
        }
    }

    void cubePerOrderPrefersSmallToPopular() {
        const auto setup = prepare(scenarioOf("", "BULKY, BULKY, BULKY SMALL TINY"));
        SlottingProblem problem = problemOf(*setup, 3);
        for (const double volume : {9, 2, 1}) {
            problem.volumes.append(volume);
        }
        QCOMPARE(setup->floor->locationOf(makePlan(Slotting::CubePerOrder, problem).plan[SkuId{0}]).bay, 1);
    }

    void aSwapChangesTheTotalByWhatItWasSaidTo() {
        QVERIFY(holdsForAll(20, [] {
            const auto setup = prepare(scenarioOf(anyFloor() + "order_count=40"));
            Random random(1, RandomStream::Plans);
            const TourSet tours = forecastFrom(problemOf(*setup, 40).orderSet(), 40, 2, true, random);
            const std::unique_ptr<Router> router =
                makeRouter(routingChoices.at(between(0, 6)).as<Routing>(), *setup->floor);
            Occupancy occupancy(setup->rules, todaysPlan(*setup));
            PlanWalking walking(occupancy.plan(), tours, *router);
            for (int step = 0; step < 20; ++step) {
                const auto sku = idAt<SkuId>(random.below(15));
                const auto place = idAt<PlaceId>(random.below(occupancy.places().size()));
                const Swap swap{sku, occupancy.slotOf(place), occupancy.skuAt(place)};
                RC_ASSERT(
                    near(walking.evaluate(swap), walkingChange(occupancy.plan(), swap, tours, *router)));
                walking.apply();
                occupancy.swap(occupancy.placeOf(sku), place);
                RC_ASSERT(near(walking.total(), walkingFor(occupancy.plan(), tours, *router)));
            }
        }));
    }

    void theMasksKeepTrackOfTheModelsCost() {
        QVERIFY(holdsForAll(40, [] {
            const auto setup = prepare(scenarioOf(anyFloor() + "order_count=60 starting_slots=random"));
            Random random(1, RandomStream::Plans);
            const TourSet tours = forecastFrom(problemOf(*setup, 60).orderSet(), 60, 2, true, random);
            const LaneModel model{7, 0.6};
            const SlotCosts costs(problemOf(*setup, 0), tours, 0);
            LaneAnnealer annealer(setup->rules, tours, model, costs, todaysPlan(*setup), random);
            for (int step = 0; step < 200; ++step) {
                annealer.step(5);
            }
            const double before = modelCost(*setup->floor, tours, model, todaysPlan(*setup));
            RC_ASSERT(annealer.change() != 0);
            RC_ASSERT(std::abs(before + annealer.change() -
                               modelCost(*setup->floor, tours, model, annealer.plan())) < 1e-4 * before);
        }));
    }

    void searchFindsTheBestPlanOfATinyFloorUnderEveryRule() {
        for (const Choice& rule : routingChoices) {
            const auto setup = prepare(scenarioOf(
                QStringLiteral(
                    "aisles=2 bays=2 products=6 order_size=2 order_count=12 iterations=20000 routing=") +
                rule.key.data()));
            const SlottingProblem problem = problemOf(*setup, 12);
            const TourSet tours = problem.orderSet();
            const std::unique_ptr<Router> router = problem.router();
            Metres least = 1e18;
            std::vector<std::size_t> spots{0, 0, 1, 1, 2, 2, 3, 3};
            do {
                Plan plan;
                std::ranges::for_each(std::span(spots).first(6),
                                      [&](std::size_t spot) { plan.append(idAt<SlotId>(2 * spot)); });
                least = std::min(least, walkingFor(plan, tours, *router));
            } while (std::ranges::next_permutation(spots).found);
            QCOMPARE(walkingFor(makePlan(Slotting::Search, problem).plan, tours, *router), least);
        }
    }

    void aCountOfStepsGivesTheSamePlanOnAnyNumberOfThreads() {
        const Plan alone = planFor(Slotting::Search, "iterations=20000 threads=1");
        QVERIFY(planFor(Slotting::Search, "iterations=20000 threads=5") == alone);
        QVERIFY(planFor(Slotting::Search, "iterations=20000 threads=1 seed=2") != alone);
    }

    void searchFavoursRecentOrdersOnlyWhenDemandMoves() {
        const auto recencyAt = [](const QString& drift) {
            return likeliestRecency(
                problemOf(*prepare(scenarioOf("order_count=6000 " + drift)), 6000).orderSet(), 4800);
        };
        QCOMPARE(recencyAt("drift=0"), 0.0);
        QVERIFY(recencyAt("drift=60") >= 4);
    }

    void searchBeatsThePublishedMethodsOnLaterOrders() {
        const PlanComparison comparison(prepare(patternsInstance(10, 10, 70, 5)));
        const Metres search = comparison.make(Slotting::Search).work.later.distance;
        for (const Slotting method :
             {Slotting::Frequency, Slotting::MinimumDelay, Slotting::Clusters, Slotting::AssociationSeeds,
              Slotting::MinimumIncrement, Slotting::PatternAnnealing}) {
            QVERIFY2(search < comparison.make(method).work.later.distance,
                     setting::method.keyOf(method).data());
        }
    }

    void aSearchThatIsHurriedGivesItsBestSoFar() {
        const PlanComparison comparison(prepare(scenarioOf("iterations=400000")));
        std::stop_source hurry;
        const ScoredPlan hurried = comparison.make(Slotting::Search, {}, hurry.get_token(),
                                                   [&](const Plan&, Metres) { hurry.request_stop(); });
        QVERIFY(hurry.stop_requested());
        QCOMPARE(hurried.made.notes.at(0), "The optimiser was stopped early.");
        QVERIFY(hurried.work.earlier.distance < 0.9 * comparison.today().work.earlier.distance);
    }

    void aComparisonMeasuresWhatARunWouldWalk() {
        const QString settings = "order_count=1000 routing=largest-gap batching=savings cart_orders=3 "
                                 "wave_minutes=5 starting_slots=random";
        QCOMPARE(PlanComparison(prepare(scenarioOf(settings))).today().work.later.distance,
                 evaluate(*prepare(scenarioOf(settings + " warmup=700"))).distance);
    }
};

RESLOT_SUITE(SlottingTest);

} // namespace reslot::test

#include "slotting_test.moc"
