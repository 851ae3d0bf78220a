#include "core/methods/slotting/patterns/pattern_annealing.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/project/studies/patterns_study.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <bit>
#include <set>

namespace reslot::test {

class PatternsTest : public QObject {
    Q_OBJECT

    static std::set<Itemset> maximalByBruteForce(const std::vector<unsigned>& orders, unsigned skuCount,
                                                 int leastSupport) {
        const auto supportOf = [&](unsigned set) {
            return static_cast<int>(
                std::ranges::count_if(orders, [&](unsigned order) { return (order & set) == set; }));
        };
        std::set<Itemset> maximal;
        for (unsigned set = 1; set < 1U << skuCount; ++set) {
            Itemset itemset{{}, supportOf(set)};
            bool canGrow = false;
            for (unsigned sku = 0; sku < skuCount; ++sku) {
                if ((set >> sku) % 2 == 1) {
                    itemset.skus.push_back(SkuId{sku});
                } else {
                    canGrow = canGrow || supportOf(set | 1U << sku) >= leastSupport;
                }
            }
            if (itemset.support >= leastSupport && !canGrow) {
                maximal.insert(itemset);
            }
        }
        return maximal;
    }

    static TourSet tourSetOf(const std::vector<unsigned>& orders, unsigned skuCount) {
        TourSet::Builder builder;
        for (const unsigned order : orders) {
            std::vector<SkuId> skus = IdRange<SkuId>(skuCount).toVector();
            std::erase_if(skus, [&](SkuId sku) { return (order >> indexOf(sku)) % 2 == 0; });
            builder.add(skus);
        }
        return std::move(builder).build(skuCount);
    }

    /// The SKUs in each aisle, as "A B, C D".
    static QString aislesUnder(Slotting method, const QString& settings, const QString& orders) {
        const auto setup = prepare(scenarioOf(settings, orders));
        const Plan plan = makePlan(method, problemOf(*setup, setup->orders->size())).plan;
        QStringList aisles;
        for (const LaneId lane : setup->floor->lanes()) {
            QStringList codes;
            for (const SkuId sku : plan.ids()) {
                if (setup->floor->laneOf(plan[sku]) == lane) {
                    codes.append(QString::fromStdString(std::string(setup->catalog.code(sku))));
                }
            }
            codes.sort();
            aisles.append(codes.join(u' '));
        }
        return aisles.join(", ");
    }

private Q_SLOTS:
    void fpMaxFindsWhatBruteForceFinds() {
        QVERIFY(holdsForAll(150, [] {
            std::vector<unsigned> orders(between(1, 30));
            std::ranges::generate(orders,
                                  [] { return between(0, 255) & (between(0, 255) | between(0, 255)); });
            const int support = between(1, 6);
            const std::vector<Itemset> found = maximalFrequentItemsets(tourSetOf(orders, 8), support);
            const std::set<Itemset> expected = maximalByBruteForce(orders, 8, support);
            RC_ASSERT(found.size() == expected.size());
            RC_ASSERT(std::set(found.begin(), found.end()) == expected);
        }));
    }

    void miningThatWouldExplodeStopsWithAdvice() {
        Random random(1, RandomStream::Orders);
        std::vector<unsigned> orders(3000);
        std::ranges::generate(
            orders, [&] { return static_cast<unsigned>(random.below(1U << 31U) | random.below(1U << 31U)); });
        QVERIFY_HAS(refusalOf([&] { maximalFrequentItemsets(tourSetOf(orders, 31), 20); }),
                    "to 40 for a start");
    }

    void theStudysExampleGivesItsPatterns() {
        const auto setup = prepare(scenarioOf(
            "",
            "1 2 3 5 5 7, 3 4 7, 2 4 5 6 7 9, 2 2 10, 2 5 6 7 8, 2 3 7, 2 3 4 5 5 7, 1 3, 5, 1 2 5 7 8 10"));
        IdVector<SkuId, double> demand(setup->catalog.size());
        demand[skuCalled(*setup, "5")] = 8;
        demand[skuCalled(*setup, "3")] = 5;
        const TourSet orders = problemOf(*setup, 10).orderSet();
        // {2, 5, 7} belongs to 5, which is in six orders, five of them with the others. {3} is maximal too.
        const TourSet patterns = demandPatterns(orders, demand, 5, LoneOrders::Ignored);
        QCOMPARE(patterns.size(), 2U);
        QCOMPARE(patterns.weights()[patterns.toursWith(skuCalled(*setup, "7"))[0]], 8 * 5 / 6.0F);
        QCOMPARE(patterns.weights()[patterns.toursWith(skuCalled(*setup, "3"))[0]], 5.0F);
        const TourSet sets = demandPatterns(orders, demand, 5, LoneOrders::NeverAPattern);
        QVERIFY(sets.size() > 0 && sets.size() < patterns.size());
        for (std::size_t set = 0; set < sets.size(); ++set) {
            QVERIFY(sets.skusOf(set).size() >= 2);
        }
        QCOMPARE(demandPatterns(orders, demand, 5, LoneOrders::Counted).weights().back(), 8 / 6.0F);
    }

    void minimumIncrementSendsAwayWhatFarOrdersHoldAnyway() {
        // B is picked more than C or D, but once A stands far away it costs only one more long order.
        QCOMPARE(aislesUnder(Slotting::MinimumIncrement, "aisles=2 bays=1",
                             "A B, A B, A B, B, C, C, C, C D, D, D, D"),
                 "C D, A B");
    }

    void correlationMethodsKeepKitsInOneAisle() {
        // By frequency A would stand with C.
        const QString orders =
            QStringLiteral("A B, C D,").repeated(60) + QStringLiteral("A, C,").repeated(10) + "A, B, A B";
        for (const Slotting method :
             {Slotting::AssociationSeeds, Slotting::Clusters, Slotting::PatternAnnealing, Slotting::Search}) {
            QCOMPARE(aislesUnder(method, "aisles=2 bays=1", orders), "A B, C D");
        }
        QCOMPARE(aislesUnder(Slotting::Frequency, "aisles=2 bays=1", orders), "A C, B D");
        QCOMPARE(aislesUnder(Slotting::MinimumDelay, "aisles=2 bays=1", orders), "A C, B D");
    }

    void theBestOfSeveralRunsIsShorterOnTheEarlierOrders() {
        const auto walkingWith = [](int runs) {
            Scenario instance = patternsInstance(4, 6, 70, 1);
            instance.settings.set(setting::patternSupport, 20).set(setting::annealingRuns, runs);
            return PlanComparison(prepare(instance)).make(Slotting::PatternAnnealing).work.earlier.distance;
        };
        QVERIFY(walkingWith(3) <= walkingWith(1));
        QVERIFY(walkingWith(20) < walkingWith(1));
    }

    void theStudysInstancesHaveItsDimensions() {
        const auto setup = prepare(patternsInstance(10, 10, 0, 3));
        QCOMPARE(setup->catalog.size(), setup->floor->allSlots().size());
        QVERIFY(setup->orders->size() >= 6000);
        QVERIFY(setup->orders->size() <= 10'000);
        QVERIFY(std::abs(static_cast<double>(setup->orders->unitCount()) /
                             static_cast<double>(setup->orders->size()) -
                         10) < 0.15);
        const auto groupsAt = [](double correlation) {
            const auto instance = prepare(patternsInstance(10, 10, correlation, 3));
            return findGroupsSoldTogether(problemOf(*instance, 5000).orderSet(), 60).groups.size();
        };
        QCOMPARE(groupsAt(0), 0U);
        QVERIFY(groupsAt(70) >= 20);
    }
};

RESLOT_SUITE(PatternsTest);

} // namespace reslot::test

#include "patterns_test.moc"
