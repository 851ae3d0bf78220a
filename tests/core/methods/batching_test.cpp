#include "core/evaluation/measure.h"
#include "core/methods/batching/batcher.h"
#include "core/methods/routing/routing_rules.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>

namespace reslot::test {

class BatchingTest : public QObject {
    Q_OBJECT

    static std::vector<Tour> toursOf(const Scenario& scenario) {
        std::vector<Tour> tours;
        evaluate(*prepare(scenario), [&](const Tour& tour) { tours.push_back(tour); });
        return tours;
    }

    /// The tours' orders, counted from 1, as "1 2, 3".
    static QString batchesOf(const Scenario& scenario) {
        QStringList batches;
        for (const Tour& tour : toursOf(scenario)) {
            QStringList orders;
            std::ranges::transform(tour.orders, std::back_inserter(orders),
                                   [](std::size_t order) { return QString::number(order + 1); });
            batches.append(orders.join(u' '));
        }
        return batches.join(", ");
    }

    /// Tries every way of sharing the parcels out.
    static Metres shortestByBruteForce(const BatchingProblem& problem) {
        std::vector<Metres> best(std::size_t{1} << problem.parcels.size(), 1e18);
        best[0] = 0;
        for (std::size_t set = 1; set < best.size(); ++set) {
            Group group;
            CartLoad load;
            for (std::size_t parcel = 0; parcel < problem.parcels.size(); ++parcel) {
                if ((set >> parcel) % 2 == 1) {
                    group.push_back(parcel);
                    load = load + problem.parcels[parcel].load;
                }
            }
            if (load.fitsIn(problem.cart)) {
                best[set] = problem.lengthOf(group);
            }
            for (std::size_t part = set; (part = (part - 1) & set) > 0;) {
                best[set] = std::min(best[set], best[part] + best[set ^ part]);
            }
        }
        return best.back();
    }

private Q_SLOTS:
    void everyUnitIsPickedOnceAndNoCartIsOverfull() {
        for (const Choice& rule : batchingChoices) {
            QVERIFY2(holdsForAll(
                         20,
                         [&] {
                             QString text;
                             for (int line = between(1, 60); line > 0; --line) {
                                 text += QStringLiteral("S%1*%2%3")
                                             .arg(between(0, 20))
                                             .arg(between(1, 9))
                                             .arg(between(0, 2) == 0 ? ',' : ' ');
                             }
                             const int units = between(2, 25);
                             const int orders = between(1, 4);
                             const Scenario scenario = scenarioOf(
                                 QStringLiteral("batching=%1 cart_units=%2 cart_orders=%3 wave_orders=12")
                                     .arg(rule.key.data())
                                     .arg(units)
                                     .arg(orders),
                                 text);
                             const Orders& ordered = scenario.orders->orders;
                             std::map<SkuId, Units> left;
                             for (std::size_t order = 0; order < ordered.size(); ++order) {
                                 for (const OrderLine& line : ordered.lines(order)) {
                                     left[line.sku] += line.units;
                                 }
                             }
                             std::size_t picks = 0;
                             for (const Tour& tour : toursOf(scenario)) {
                                 Units load = 0;
                                 for (const Pick& pick : tour.picks) {
                                     left[pick.sku] -= pick.taken;
                                     load += pick.taken;
                                 }
                                 picks += tour.work.picks;
                                 RC_ASSERT(load <= units);
                                 RC_ASSERT(std::ssize(tour.orders) <= orders);
                                 RC_ASSERT(tour.orders.front() / 12 == tour.orders.back() / 12);
                             }
                             RC_ASSERT(std::ranges::all_of(left, [](auto sku) { return sku.second == 0; }));
                             RC_ASSERT(picks == ordered.pickCount());
                         }),
                     rule.key.data());
        }
    }

    void firstComeFirstServedAndSavingsDoWhatTheySay() {
        const QString orders = "NEAR*2, FAR, NEAR, FAR*2";
        const QString slotList = "NEAR@1-1-L1 FAR@9-1-L1";
        QCOMPARE(batchesOf(scenarioOf("batching=fcfs cart_units=3", orders, slotList)), "1 2, 3 4");
        QCOMPARE(batchesOf(scenarioOf("batching=savings cart_units=3", orders, slotList)), "1 3, 2 4");
        QCOMPARE(batchesOf(scenarioOf("batching=fcfs", orders, slotList)), "1 2 3 4");
    }

    void anOrderLargerThanTheCartTakesSeveralTours() {
        const std::vector<Tour> tours =
            toursOf(scenarioOf("cart_units=4", "NEAR*2 FAR*8", "NEAR@1-1-L1 FAR@9-1-L1"));
        QCOMPARE(tours.size(), 3U);
        QCOMPARE(tours.back().work.distance, 1.6);
        QVERIFY_HAS(refusalOf([] { prepare(scenarioOf("cart_units=1", "A*999999999")); }),
                    "limit is 2,000,000");
    }

    void onlyOrdersThatArriveTogetherAreBatched() {
        QCOMPARE(batchesOf(scenarioOf("order_count=7 order_interval=20 wave_minutes=1 batching=fcfs")),
                 "1 2 3, 4 5 6, 7");
        QCOMPARE(batchesOf(scenarioOf("order_count=3 order_interval=20 wave_minutes=0 batching=search")),
                 "1, 2, 3");
    }

    void searchFindsTheBestBatchesOfSmallWaves() {
        QVERIFY(holdsForAll(40, [] {
            const Floor floor(anyLayout(2));
            std::vector<Parcel> parcels(between(3, 8));
            std::ranges::generate(parcels, [&] { return Parcel{{between(1, 6), 1}, anySpots(floor, 1, 4)}; });
            const std::unique_ptr<Router> router = makeRouter(Routing::Optimal, floor);
            Random random(1, RandomStream::Batches);
            const BatchingProblem problem{parcels, {between(6, 12), 3}, *router, random, {0, 2000}, {}};
            Metres found = 0;
            for (const Group& group : batchingRule(Batching::BySearch)(problem)) {
                found += problem.lengthOf(group);
            }
            RC_ASSERT(near(found, shortestByBruteForce(problem)));
        }));
    }
};

RESLOT_SUITE(BatchingTest);

} // namespace reslot::test

#include "batching_test.moc"
