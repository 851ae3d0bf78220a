#include "core/base/random.h"
#include "core/methods/routing/passings.h"
#include "core/model/rules/arrangement.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/core/sized_scenario.h"
#include "tests/support/suite.h"

#include <set>

namespace reslot::test {

class ArrangementTest : public QObject {
    Q_OBJECT

    static constexpr int skuCount = 40;

    /// SKU n is called by its number. It is of family n % 8 and looks like the others of its five, with which
    /// it sells. The first and every third are sturdy.
    static Scenario arranged(const QString& settings) {
        QString items = "sku,family,look_alike,sturdy\n";
        QStringList orders;
        for (int sku = 0; sku < skuCount; ++sku) {
            items += QStringLiteral("%1,F%2,L%3,%4\n")
                         .arg(sku)
                         .arg(sku % 8)
                         .arg(sku / 5)
                         .arg(sku % 3 == 2 || sku == 0 ? "yes" : "no");
            orders += QStringList(1 + 20 / (sku + 1),
                                  QStringLiteral("%1 %2").arg(sku).arg(sku / 5 * 5 + (sku + 1) % 5));
        }
        Scenario scenario =
            scenarioOf("aisles=6 bays=3 levels=2 starting_slots=random iterations=40000 " + settings,
                       (orders + orders.mid(0, 40)).join(u','));
        scenario.items = itemsFrom(items);
        return scenario;
    }

    static std::map<int, Location> placesWith(const QString& settings) {
        const auto setup = prepare(arranged(settings));
        const Plan plan = makePlan(Slotting::Search, problemOf(*setup, setup->orders->size())).plan;
        std::map<int, Location> places;
        for (const SkuId sku : plan.ids()) {
            places[toQt(setup->catalog.code(sku)).toInt()] = setup->floor->locationOf(plan[sku]);
        }
        return places;
    }

private Q_SLOTS:
    void theZonesToBalanceAreTheFloorsOwn() {
        const auto zonesOfLanes = [](const QString& more) {
            const auto setup = prepare(scenarioOf("aisles=4 balance_zones=prefer " + more, "A B, C"));
            std::vector<int> zones;
            std::ranges::transform(setup->rules.arrangement().lanes, std::back_inserter(zones),
                                   &ArrangementRules::LaneTerms::zone);
            return zones;
        };
        QCOMPARE(zonesOfLanes("zone_aisles=Near=1..1,Far=2..4"), (std::vector{0, 1, 1, 1}));
        QCOMPARE(zonesOfLanes("pick_zones=2"), (std::vector{0, 0, 1, 1}));
    }

    void eachChangeEqualsARecount() {
        QVERIFY(holdsForAll(20, [] {
            const auto setup = prepare(arranged("heavy_first=hard families_together=hard "
                                                "look_alikes_apart=hard balance_zones=hard pick_zones=3"));
            Plan plan = todaysPlan(*setup);
            const IdVector<SkuId, float> picks =
                problemOf(*setup, setup->orders->size()).orderSet().weightedPicks();
            Arrangement arrangement(setup->rules, plan, picks);
            for (int step = 0; step < 30; ++step) {
                const auto sku = idAt<SkuId>(between(0, skuCount - 1));
                const auto other = idAt<SkuId>((indexOf(sku) + between(1, skuCount - 1)) % skuCount);
                const Arrangement::Breaches before = arrangement.breaches();
                const Arrangement::Breaches change = arrangement.changeOfSwap(sku, plan[other], other);
                arrangement.swap(sku, plan[other], other);
                std::swap(plan[sku], plan[other]);
                const Arrangement recounted(setup->rules, plan, picks);
                for (std::size_t rule = 0; rule < before.size(); ++rule) {
                    RC_ASSERT(std::abs(before.at(rule) + change.at(rule) - recounted.breaches().at(rule)) <
                              1e-6);
                }
            }
        }));
    }

    void sturdyThingsStandInTheFirstAisles() {
        for (const auto& [sku, at] : placesWith("heavy_first=hard")) {
            // The 14 sturdy ones fill the first aisle's 12 slots, and share the second.
            QVERIFY(sku % 3 == 2 || sku == 0 ? at.aisle <= 1 : at.aisle >= 1);
        }
    }

    void familiesStandInOneAisle() {
        std::set<std::pair<int, int>> familiesAndAisles;
        for (const auto& [sku, at] : placesWith("families_together=hard")) {
            familiesAndAisles.emplace(sku % 8, at.aisle);
        }
        QCOMPARE(familiesAndAisles.size(), 8U);
    }

    void lookAlikesDoNotTouch() {
        const auto touching = [](const QString& settings) {
            const std::map<int, Location> places = placesWith(settings);
            int pairs = 0;
            for (const auto& [sku, at] : places) {
                pairs +=
                    static_cast<int>(std::ranges::count_if(places, [own = sku, here = at](const auto& other) {
                        const Location there = other.second;
                        return other.first < own && other.first / 5 == own / 5 && here.aisle == there.aisle &&
                               here.side == there.side &&
                               std::abs(here.bay - there.bay) + std::abs(here.level - there.level) == 1;
                    }));
            }
            return pairs;
        };
        QVERIFY(touching("") > 0);
        QCOMPARE(touching("look_alikes_apart=hard"), 0);
        QCOMPARE(touching("look_alikes_apart=prefer preference_seconds=100000"), 0);
        QVERIFY(touching("look_alikes_apart=prefer preference_seconds=0") > 0);
    }

    void zonesShareTheWorkAndTheCostIsTold() {
        const auto setup = prepare(arranged("balance_zones=hard"));
        const SlottingProblem problem = problemOf(*setup, setup->orders->size());
        const MadePlan made = makePlan(Slotting::Search, problem);
        const IdVector<SkuId, int> picks = problem.picks();
        double nearTheDepot = 0;
        for (const SkuId sku : picks.ids()) {
            nearTheDepot += setup->floor->locationOf(made.plan[sku]).aisle < 3 ? picks[sku] : 0;
        }
        QVERIFY(nearTheDepot <= 0.55 * static_cast<double>(setup->orders->pickCount()));
        QVERIFY_HAS(toQt(makePlan(Slotting::Frequency, problem).notes.at(0)),
                    "Balance pick zones: out of line");
        const RuleCost cost = costOfRules(setup);
        QVERIFY(cost.withoutEach.at(0).second.distance < cost.obeying.distance);
    }

    void aRuleWithNothingToGoOnSaysSo() {
        const auto setup = prepare(scenarioOf("families_together=hard", "A B"));
        QVERIFY(!setup->rules.arrangement().isAnyInForce());
        QVERIFY_HAS(toQt(setup->notes.back()), "no item has a family");
    }
};

RESLOT_SUITE(ArrangementTest);

} // namespace reslot::test

#include "arrangement_test.moc"
