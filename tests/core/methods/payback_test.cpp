#include "core/io/files/files.h"
#include "core/methods/in_route/payback/lane_estimate.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "core/methods/routing/routing_rules.h"
#include "core/simulation/waves/simulation.h"
#include "core/simulation/waves/trace.h"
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
                Metres saved = 0;
                recent.forEachOrderWith(sku, recent.ordersWith(sku),
                                        [&](const RecentOrders::Order& order, double weight) {
                                            saved += weight * recent.replaySaving(order, sku, to, *router);
                                        });
                RC_ASSERT(near(saved, before - lastFifty()));
                recent.relocate(sku, to);
            }
        }));
    }

    void theEstimateIsExactForOrdersOfOneSku() {
        QVERIFY(holdsForAll(50, [] {
            const auto floor = std::make_shared<const Floor>(anyLayout());
            const std::vector<SpotId> spots = anySpots(*floor, 2, 2);
            Stock stock(floor, 1, StockKeeping::Uncounted);
            const SlotId from = floor->slotsOf(spots[0])[0];
            const SlotId to = floor->slotsOf(spots[1])[0];
            stock.put({SkuId{0}, from});
            const Settings settings = Settings().set(setting::margin, 1.0);
            const Zones zones;
            const Rules rules(floor, IdVector<SkuId, Rules::SkuTerms>(1),
                              IdVector<SlotId, Rules::SlotTerms>(floor->allSlots().size()), {}, {}, nullptr);
            MovePricer pricer({settings, stock, zones, rules});
            for (int order = 0; order < 4; ++order) {
                pricer.observe(std::array{OrderLine{}});
            }
            pricer.catchUp();
            LaneEstimate estimate(pricer);
            estimate.compute(SkuId{0});
            // Four orders, less the one that is no sign of demand.
            const Metres saved = 3 * 2 * (floor->distanceFromDepot(from) - floor->distanceFromDepot(to));
            RC_ASSERT(near(estimate.savingAtEntrance(floor->laneOf(to)) -
                               estimate.lossPerMetreDeep() * floor->depthOf(to),
                           saved));
            RC_ASSERT(near(pricer.walkingSaved(SkuId{0}, to), saved));
        }));
    }

    void aSkusShareOfTheOrdersIsTheSumOfTheirWeights() {
        QVERIFY(holdsForAll(30, [] {
            const Floor floor(anyLayout());
            const int window = between(1, 12);
            RecentOrders recent(floor, IdVector<SkuId, SlotId>(3, floor.slotsOf(anySpots(floor, 1, 1)[0])[0]),
                                window, 0.1);
            std::vector<SkuId> newestFirst;
            for (int order = 0; order < 40; ++order) {
                newestFirst.insert(newestFirst.begin(), idAt<SkuId>(between(0, 2)));
                recent.observe(std::array{OrderLine{newestFirst.front()}});
                double own = 0;
                int count = 0;
                double all = 0;
                for (int age = 0; age < std::min(order + 1, window); ++age) {
                    const double weight = std::pow(0.1, static_cast<double>(age) / window);
                    own += newestFirst[age] == SkuId{0} ? weight : 0;
                    count += newestFirst[age] == SkuId{0} ? 1 : 0;
                    all += weight;
                }
                RC_ASSERT(std::abs(recent.shareOfRepeatOrdersWith(SkuId{0}) -
                                   (own - own / std::max(count, 1)) / all) < 1e-9);
            }
        }));
    }

    void settingsOfRemovedPartsAreAcceptedWithANote() {
        const QString settings = "order_count=400 starting_slots=random ";
        const auto retired = prepare(scenarioOf(settings + "steering=true self_tuning=false detour=30"));
        QVERIFY(std::ranges::any_of(retired->notes, [](const std::string& note) {
            return note.find("'self_tuning', 'steering', 'detour'") != std::string::npos;
        }));
        QCOMPARE(simulate(retired).saving().hours().mean,
                 simulate(prepare(scenarioOf(settings))).saving().hours().mean);
    }

    void aZonedStartHasTheBestSellersInTheNearestAisle() {
        const auto setup = prepare(
            scenarioOf("aisles=5 bays=10 products=100 skew=90 drift=0 correlation=0 starting_slots=zoned"));
        const IdVector<SkuId, int> picks = countPicks(*setup->orders, 0, setup->orders->size(), 100);
        std::array<int, 5> byAisle{};
        for (const SkuId sku : picks.ids()) {
            byAisle.at(setup->floor->aisleOf(
                setup->floor->laneOf(setup->startingStock.policy.homeOf(sku)))) += picks[sku];
        }
        QVERIFY(std::ranges::is_sorted(byAisle, std::greater()));
        QVERIFY(byAisle[0] > 5 * byAisle[1]);
    }

    void movesOnlyWhenTheHandlingIsRepaid() {
        // From bay 20 to bay 1 spares each order 38 m. Ten orders, less the one discounted, make 342 m or 456
        // s.
        const auto movesAt = [](int seconds) {
            const QString settings = "aisles=1 bays=20 bay_width=1 lookback=10 margin=1 "
                                     "warmup=10 move_seconds=%1";
            return simulate(prepare(scenarioOf(settings.arg(seconds), repeated("A", 30), "A@1-20-L1")))
                .moves()
                .size();
        };
        QCOMPARE(movesAt(455), 1U);
        QCOMPARE(movesAt(457), 0U);
    }

    void aReasonNamesOnlyTheMetresThatWouldReallyBeSaved() {
        // Each of nine orders is spared aisles 2 to 4, there and back: 60 m. The pull would more than double
        // that.
        const auto setup = prepare(scenarioOf("aisles=4 bays=1 aisle_pitch=10 end_gap=1 routing=return "
                                              "lookback=10 margin=1 warmup=10",
                                              repeated("HOT NEAR", 11), "NEAR@1-1-L1 HOT@4-1-L1"));
        const Trace trace = simulate(setup);
        QCOMPARE(trace.moves().size(), 1U);
        const float named = trace.moves()[0].reason.figures[3];
        QVERIFY2(named > 0.7 * 9 * 62 && named <= 9 * 62, qPrintable(QString::number(named)));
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
            return simulate(
                       prepare(scenarioOf("order_count=3000 warmup=500 drift=30 skew=80 policy=" + policy)))
                .saving()
                .hours()
                .mean;
        };
        QVERIFY(hoursSaved("payback") > std::max(2 * hoursSaved("gain"), 0.0));
    }
};

RESLOT_SUITE(PaybackTest);

} // namespace reslot::test

#include "payback_test.moc"
