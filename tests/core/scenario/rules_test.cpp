#include "core/io/files/files.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/violations.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"
#include "tests/core/ruled_scenario.h"
#include "tests/support/suite.h"

namespace reslot::test {

class RulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyMethodObeys() {
        QVERIFY(holdsForAll(12, [] {
            const auto setup = prepare(anyRuledScenario({}));
            for (const Choice& method : slottingChoices) {
                const Plan plan = makePlan(method.as<Slotting>(), problemOf(*setup, 60)).plan;
                RC_ASSERT(std::ranges::count(plan, noSlot) == 0);
                checkRuledPlan(*setup, plan);
                checkRuledPlan(*setup, makePlanWithin(4, method.as<Slotting>(), problemOf(*setup, 60)).plan);
            }
        }));
    }

    void everyPolicyObeys() {
        std::size_t movesSeen = 0;
        QVERIFY(holdsForAll(12, [&] {
            for (const Choice& policy : policyChoices) {
                const auto setup =
                    prepare(anyRuledScenario("warmup=20 move_seconds=0 policy=" + toQt(policy.key)));
                const Trace trace = simulate(setup);
                movesSeen += trace.moves().size();
                Replay replay(trace, 0);
                for (std::size_t wave = 0; wave < trace.waveCount(); ++wave) {
                    replay.seek(wave);
                    std::map<SlotId, std::vector<SkuId>> bySlot;
                    for (const Holding& holding : replay.stock(ComparedRun::Policy).holdings()) {
                        bySlot[holding.slot].push_back(holding.sku);
                    }
                    for (const auto& [slot, skus] : bySlot) {
                        checkRuledSlot(*setup, slot, skus);
                    }
                }
            }
        }));
        QVERIFY(movesSeen > 0);
    }

    void todaysViolationsAreListedAndRepaired() {
        Scenario scenario = scenarioOf("aisles=2 bays=3 levels=2 heavy_weight=20 blocked=02-01-*", "A B C",
                                       "A@1-1-L2 B@2-1-L1 C@1-2-L2");
        scenario.items = itemsOf({{"A", {.weight = 25}}});
        const auto setup = prepare(scenario);
        std::map<std::string, Breach> found;
        for (const Violation& violation : violationsIn(setup->startingStock.baseline, setup->rules)) {
            found.emplace(setup->catalog.code(violation.sku), violation.breach);
        }
        QVERIFY(found ==
                (std::map<std::string, Breach>{{"A", Breach::HeavyTooHigh}, {"B", Breach::Blocked}}));
        const Plan plan = makePlanWithin(2, Slotting::Search, problemOf(*setup, 1)).plan;
        QCOMPARE(setup->floor->locationOf(plan[skuCalled(*setup, "A")]).level, 0);
        QVERIFY(plan[skuCalled(*setup, "C")] == slotCalled(*setup->floor, "1-2-L2"));
        QVERIFY(!refusalOf([&] { makePlanWithin(1, Slotting::Search, problemOf(*setup, 1)); }).isEmpty());
    }

    void rulesThatCannotBeMetAreNamed() {
        Scenario scenario = scenarioOf("aisles=2 bays=3 levels=1 class_zones=chilled=02-03-L1", "A B C");
        scenario.items = itemsOf({{"A", {.itemClass = "chilled"}}, {"B", {.itemClass = "chilled"}}});
        QVERIFY_HAS(refusalOf([&] { prepare(scenario); }), "chilled");
    }

    void theGoldenZoneGetsTheFastestSku() {
        const auto setup = prepare(
            scenarioOf("aisles=1 bays=1 levels=3 level_seconds=5,0,9 iterations=2000", "A B C D, A, A"));
        for (const Slotting method : {Slotting::Frequency, Slotting::Search}) {
            const Plan plan = makePlan(method, problemOf(*setup, 3)).plan;
            QCOMPARE(setup->floor->locationOf(plan[skuCalled(*setup, "A")]).level, 1);
        }
    }
};

RESLOT_SUITE(RulesTest);

} // namespace reslot::test

#include "rules_test.moc"
