#include "core/methods/in_route/payback/lane_estimate.h"
#include "core/methods/routing/routing_rules.h"
#include "core/simulation/waves/simulation.h"
#include "core/simulation/waves/summary.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class PaybackTest : public QObject {
    Q_OBJECT

    static QString repeated(const QString& order, int times) { return (order + ',').repeated(times); }

private Q_SLOTS:
    void aReplayIsTheDifferenceBetweenTwoEvaluations() {
        QVERIFY(holdsForAll(25, [] {
            const auto setup = prepare(
                scenarioOf(QStringLiteral("aisles=5 bays=6 blocks=2 products=30 order_count=80 seed=%1")
                               .arg(between(1, 999))));
            const Floor& floor = *setup->floor;
            IdVector<SkuId, SlotId> homes;
            for (const SkuId sku : setup->catalog.skus()) {
                homes.append(setup->startingStock.policy.homeOf(sku));
            }
            const std::unique_ptr<Router> router = makeRouter(Routing::SShape, floor);
            const auto lastFifty = [&] {
                Metres total = 0;
                for (std::size_t order = 30; order < 80; ++order) {
                    std::vector<SpotId> spots;
                    for (const OrderLine& line : setup->orders->lines(order)) {
                        spots.push_back(floor.spotOf(homes[line.sku]));
                    }
                    total += router->length(spots);
                }
                return total;
            };
            RecentOrders recent(floor, homes, 50, 1);
            for (std::size_t order = 0; order < 80; ++order) {
                recent.observe(setup->orders->lines(order));
            }
            for (int move = 0; move < 5; ++move) {
                const auto sku = idAt<SkuId>(between(0, 29));
                const auto to = idAt<SlotId>(between(0, 119));
                const Metres before = lastFifty();
                homes[sku] = to;
                const double discount = 1 - 1.0 / std::max(recent.ordersWith(sku), 1);
                RC_ASSERT(near(recent.replaySaving(sku, to, *router), discount * (before - lastFifty())));
                recent.relocate(sku, to);
            }
        }));
    }

    void theEstimateIsExactForOrdersOfOneSku() {
        QVERIFY(holdsForAll(50, [] {
            const Floor floor(anyLayout());
            const std::vector<SpotId> spots = anySpots(floor, 2, 2);
            RecentOrders recent(floor, IdVector<SkuId, SlotId>(1, floor.slotsOf(spots[0])[0]), 10, 0.3);
            for (int order = 0; order < 4; ++order) {
                recent.observe(std::array{OrderLine{}});
            }
            LaneEstimate estimate(floor, recent);
            estimate.compute(SkuId{0});
            const SlotId to = floor.slotsOf(spots[1])[0];
            RC_ASSERT(near(estimate.savingAtEntrance(floor.laneOf(to)) -
                               estimate.lossPerMetreDeep() * floor.depthOf(to),
                           recent.replaySaving(SkuId{0}, to, *makeRouter(Routing::SShape, floor))));
        }));
    }

    void movesOnlyWhenTheHandlingIsRepaid() {
        // From bay 20 to bay 1 spares each order 38 m. Ten orders, less the one discounted, make 342 m or 456
        // s.
        const auto movesAt = [](int seconds) {
            const QString settings =
                "aisles=1 bays=20 bay_width=1 lookback=10 margin=1 warmup=10 move_seconds=%1";
            return simulate(prepare(scenarioOf(settings.arg(seconds), repeated("A", 30), "A@1-20-L1")))
                .moves()
                .size();
        };
        QCOMPARE(movesAt(455), 1U);
        QCOMPARE(movesAt(457), 0U);
    }

    void carriesAColdSkuOutToMakeRoom() {
        const auto setup =
            prepare(scenarioOf("aisles=4 bays=1 aisle_pitch=10 lookback=20 warmup=20",
                               repeated("HOT NEAR", 30), "NEAR@1-1-L1 COLD@1-1-R1 HOT@4-1-L1"));
        const Trace trace = simulate(setup);
        QCOMPARE(trace.moves().size(), 2U);
        QCOMPARE(trace.moves()[0].sku, skuCalled(*setup, "COLD"));
        QCOMPARE(trace.toursIn(0)[0].direction, Direction::Forward);
        QCOMPARE(trace.moves()[1].to, slotCalled(*setup->floor, "1-1-R1"));
        QCOMPARE(trace.toursIn(1)[0].direction, Direction::Backward);
        QVERIFY_HAS(QString::fromStdString(explain(trace.moves()[0], setup->catalog, *setup->floor)),
                    "makes room for HOT");
    }

    void savesMoreThanThePublishedRuleWhenDemandDrifts() {
        const auto hoursSaved = [](const QString& policy) {
            return summarise(simulate(prepare(scenarioOf(
                                 "order_count=3000 warmup=500 drift=30 skew=80 policy=" + policy))))
                .hoursSaved;
        };
        QVERIFY(hoursSaved("payback") > std::max(2 * hoursSaved("gain"), 0.0));
    }
};

RESLOT_SUITE(PaybackTest);

} // namespace reslot::test

#include "payback_test.moc"
