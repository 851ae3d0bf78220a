#include "core/model/demand/order_generator.h"
#include "core/model/demand/rolling_demand.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <numeric>

namespace reslot::test {

class DemandTest : public QObject {
    Q_OBJECT

    /// The SKUs of a stretch of orders, the most picked first, with their picks.
    static std::vector<std::pair<int, SkuId>> ranking(const Orders& orders, std::size_t first,
                                                      std::size_t end) {
        const IdVector<SkuId, int> picks = countPicks(orders, first, end, orders.catalog().size());
        std::vector<std::pair<int, SkuId>> ranked;
        for (const SkuId sku : picks.ids()) {
            ranked.emplace_back(picks[sku], sku);
        }
        std::ranges::sort(ranked, std::greater());
        return ranked;
    }

private Q_SLOTS:
    void aSeedFixesTheOrdersAndMoreOfThemChangeNothingBefore() {
        const QString few = spelled(generateOrders(settingsOf("order_count=50 promotions=3")));
        QVERIFY(spelled(generateOrders(settingsOf("order_count=80 promotions=3"))).startsWith(few));
        QVERIFY(spelled(generateOrders(settingsOf("order_count=50 promotions=3 seed=2"))) != few);
    }

    void ordersHaveTheSizeAndSkewAskedFor() {
        const Orders sized = generateOrders(settingsOf("order_count=2000 order_size=20"));
        QVERIFY(std::abs(static_cast<double>(sized.pickCount()) / 2000 - 20) < 0.2);
        const auto ranked =
            ranking(generateOrders(settingsOf("order_count=20000 order_size=1 products=100 skew=80 drift=0")),
                    0, 20000);
        const int topFifth = std::accumulate(ranked.begin(), ranked.begin() + 20, 0,
                                             [](int sum, auto sku) { return sum + sku.first; });
        QVERIFY(std::abs(topFifth / 20000.0 - 0.8) < 0.015);
    }

    void pairedSkusAreOrderedTogether() {
        const auto distinctPairs = [](const QString& correlation) {
            const Orders orders =
                generateOrders(settingsOf("products=40 skew=20 order_size=2 order_count=500 " + correlation));
            QSet<std::pair<std::size_t, std::size_t>> pairs;
            for (std::size_t order = 0; order < orders.size(); ++order) {
                const std::size_t a = indexOf(orders.lines(order).front().sku);
                const std::size_t b = indexOf(
                    orders.lines(order)[std::min<std::size_t>(1, orders.lines(order).size() - 1)].sku);
                if (a != b) {
                    pairs.insert({std::min(a, b), std::max(a, b)});
                }
            }
            return pairs.size();
        };
        QCOMPARE(distinctPairs("correlation=100"), 20);
        QVERIFY(distinctPairs("correlation=0") > 200);
    }

    void driftAndPromotionsChangeTheBestSeller() {
        const auto keepsItsBestSeller = [](const QString& settings) {
            const Orders orders =
                generateOrders(settingsOf("order_count=6000 order_size=1 skew=80 " + settings));
            return ranking(orders, 0, 500).front().second == ranking(orders, 5500, 6000).front().second;
        };
        QVERIFY(keepsItsBestSeller("drift=0"));
        QVERIFY(!keepsItsBestSeller("drift=100"));
        QVERIFY(!keepsItsBestSeller("drift=0 promotions=1 promotion_share=60"));
    }

    void anOrderOfEverySkuIsFoundEvenUnderExtremeSkew() {
        QVERIFY(generateOrders(settingsOf("products=50 order_size=50 skew=98 order_count=20")).pickCount() >
                900);
        QVERIFY_HAS(refusalOf([] { generateOrders(settingsOf("products=5 order_size=6")); }), "only 5 SKUs");
    }

    void rollingCountsMatchARecount() {
        QVERIFY(holdsForAll(20, [] {
            const Orders orders = generateOrders(
                settingsOf(QStringLiteral("products=12 order_count=150 seed=%1").arg(between(1, 999))));
            const int window = between(1, 140);
            RollingDemand demand(12, window);
            for (std::size_t order = 0; order < orders.size(); ++order) {
                demand.observe(orders.lines(order));
            }
            const auto a = idAt<SkuId>(between(0, 11));
            const auto b = idAt<SkuId>(between(0, 11));
            int withA = 0;
            int withBoth = 0;
            for (std::size_t order = orders.size() - window; order < orders.size(); ++order) {
                const auto holds = [&](SkuId sku) {
                    return std::ranges::count(orders.lines(order), sku, &OrderLine::sku) > 0;
                };
                withA += holds(a) ? 1 : 0;
                withBoth += holds(a) && holds(b) ? 1 : 0;
            }
            RC_ASSERT(demand.ordersWith(a) == withA);
            RC_ASSERT(demand.ordersWithBoth(a, b) == withBoth);
            RC_ASSERT(std::ranges::count(demand.frequentSkus(3), a) == (withA >= 3 ? 1 : 0));
            RC_ASSERT(std::ranges::is_sorted(demand.frequentSkus(1), {}, [&](SkuId sku) {
                return std::pair(-demand.ordersWith(sku), sku);
            }));
        }));
    }

    void measuresSupportConfidenceAndLift() {
        const std::shared_ptr<const OrderSource> source = ordersOf("A B, A B, A, A, B C");
        RollingDemand demand(3, 10);
        for (std::size_t order = 0; order < 5; ++order) {
            demand.observe(source->orders.lines(order));
        }
        const Association pair = demand.association(SkuId{0}, SkuId{1});
        QCOMPARE(pair.support, 0.4);
        QCOMPARE(pair.confidence, 0.5);
        QCOMPARE(pair.lift, 0.4 / (0.8 * 0.6));
    }
};

RESLOT_SUITE(DemandTest);

} // namespace reslot::test

#include "demand_test.moc"
