#include "core/evaluation/measure.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/run_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"
#include "core/simulation/waves/timeline.h"
#include "core/simulation/waves/trace.h"
#include "tests/support/fixtures.h"
#include "tests/support/paths.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>

namespace reslot::test {

class SimulationTest : public QObject {
    Q_OBJECT

    template <class Choices>
    static QString anyOf(const Choices& choices) {
        return QString::fromUtf8(choices[between(0, static_cast<int>(choices.size()) - 1)].key.data());
    }

    /// A small, crowded warehouse of any kind, in which moves pay easily.
    static QString anySettings() {
        const int blocks = between(1, 3);
        const int shared = between(1, 3);
        QString settings =
            QStringLiteral(
                "aisles=4 bays=5 starting_slots=random order_size=3 skew=80 drift=100 warmup=20 lookback=60 "
                "margin=1 "
                "move_seconds=8 population=4 generations=3 blocks=%1 depot_aisle=%2 depot_cross_aisle=%3 "
                "skus_per_slot=%4 products=%5 seed=%6 moves_per_tour=%7 cart_skus=%8 routing=%9")
                .arg(blocks)
                .arg(between(1, 4))
                .arg(between(0, blocks))
                .arg(shared)
                .arg(blocks * shared * between(15, 38))
                .arg(between(1, 999))
                .arg(between(1, 4))
                .arg(between(0, 1) * 5)
                .arg(anyOf(routingChoices));
        settings += between(0, 1) == 0 ? " policy=payback" : " policy=gain";
        settings += between(0, 2) == 0 ? " solver=genetic" : "";
        return settings + (between(0, 1) == 0
                               ? ""
                               : QStringLiteral(" starting_units=6 units_per_slot=%1 lead_waves=%2")
                                     .arg(6 * shared)
                                     .arg(between(0, 9)));
    }

    static std::int64_t unitsIn(const std::vector<Holding>& holdings) {
        std::int64_t units = 0;
        for (const Holding& holding : holdings) {
            units += holding.units;
        }
        return units;
    }

    static void checkRoom(const Layout& layout, const std::vector<Holding>& holdings) {
        std::map<SlotId, std::pair<int, Units>> use;
        for (const Holding& holding : holdings) {
            RC_ASSERT(holding.units >= 0);
            RC_ASSERT(++use[holding.slot].first <= layout.skusPerSlot);
            RC_ASSERT((use[holding.slot].second += holding.units) <= layout.unitsPerSlot);
        }
    }

    /// The tour is as long as its picks alone make it, and every move happens on its path.
    static void checkTour(const Setup& setup, const Tour& tour) {
        const Floor& floor = *setup.floor;
        std::vector<SpotId> spots;
        for (const Pick& pick : tour.picks) {
            spots.push_back(floor.spotOf(pick.slot));
        }
        RC_ASSERT(near(lengthOnCentreLines(floor.layout(), tour.route.corners),
                       makeRouter(setup.settings()[setting::routing], floor)->length(spots)));
        const auto passes = [&](SlotId slot, Metres walked) {
            return std::ranges::any_of(passingsOf(tour.route.corners, floor.pointOf(slot)),
                                       [&](Metres at) { return near(at, walked); });
        };
        for (const Move& move : tour.moves) {
            RC_ASSERT(move.liftAt <= move.putAt);
            RC_ASSERT(passes(move.from, move.liftAt));
            RC_ASSERT(passes(move.to, move.putAt));
        }
    }

private Q_SLOTS:
    void everyMoveIsLegalAndNoUnitIsLost() {
        std::size_t movesSeen = 0;
        QVERIFY(holdsForAll(40, [&] {
            const auto setup = prepare(scenarioOf(anySettings() + " order_count=150"));
            const Trace trace = simulate(setup);
            movesSeen += trace.moves().size();
            Replay replay(trace, 0);
            Picker picker(workModelOf(*setup), setup->startingStock.policy);
            std::int64_t taken = 0;
            for (std::size_t wave = 0; wave < trace.waveCount(); ++wave) {
                replay.seek(wave);
                const Tour& tour = replay.tours(ComparedRun::Policy).front();
                checkTour(*setup, tour);
                RC_ASSERT(near(tour.work.distance, trace.workIn(wave).policy.distance));
                RC_ASSERT(std::ssize(tour.moves) <= setup->settings()[setting::movesPerTour]);
                RC_ASSERT(setup->settings()[setting::cartSkus] == 0 || tour.moves.empty() ||
                          tour.work.picks + tour.work.moves <= 5);
                const Timeline timeline(*setup->floor, setup->labour(), replay.tours(ComparedRun::Policy));
                for (const Handling& handling : timeline.handlings()) {
                    checkRoom(setup->floor->layout(),
                              timeline.holdingsAt(handling.end, replay.stock(ComparedRun::Policy)));
                }
                for (const Pick& pick :
                     picker.walk(batchOf(*setup, setup->waves[wave].first), Direction::Forward, tour.moves)
                         .picks) {
                    taken += setup->startingStock.policy.isCounted() ? pick.taken : 0;
                }
                picker.warehouse().endWave();
                RC_ASSERT(unitsIn(picker.warehouse().stock().holdings()) ==
                          unitsIn(setup->startingStock.policy.holdings()) +
                              picker.warehouse().unitsPutAway() - taken);
            }
        }));
        QVERIFY(movesSeen > 500);
    }

    void batchedRunsReplayAsTheyRanWithEveryMoveLegal() {
        std::size_t movesSeen = 0;
        QVERIFY(holdsForAll(25, [&] {
            const QString batching =
                QStringLiteral(" order_count=140 cart_skus=0 cart_orders=3 wave_minutes=2 iterations=500 "
                               "batching=%1 baseline_batching=%2 cart_units=%3")
                    .arg(anyOf(batchingChoices), anyOf(batchingChoices))
                    .arg(between(0, 6));
            const Trace trace = simulate(prepare(scenarioOf(anySettings() + batching)));
            movesSeen += trace.moves().size();
            Replay replay(trace, 15);
            for (int jump = 0; jump < 10; ++jump) {
                replay.seek(between(0, static_cast<int>(trace.waveCount()) - 1));
                for (const ComparedRun comparedRun : bothRuns) {
                    Work work;
                    for (const Tour& tour : replay.tours(comparedRun)) {
                        checkTour(trace.setup(), tour);
                        work += tour.work;
                    }
                    const Work ran = trace.workIn(replay.wave())[comparedRun];
                    RC_ASSERT(near(work.distance, ran.distance));
                    RC_ASSERT(work.moves == ran.moves);
                    RC_ASSERT(work.tours == ran.tours);
                }
            }
            RC_ASSERT(trace.totalOf(trace.waveCount()).baseline.picks ==
                      trace.totalOf(trace.waveCount()).policy.picks);
        }));
        QVERIFY(movesSeen > 200);
    }

    void bothPoliciesSaveWalkingUnderEveryRoutingRule() {
        for (const Choice& rule : routingChoices) {
            for (const char* policy : {"gain", "payback"}) {
                const QString settings =
                    QStringLiteral(
                        "order_count=500 warmup=100 starting_slots=random skew=90 routing=%1 policy=%2")
                        .arg(rule.key.data(), policy);
                QVERIFY2(simulate(prepare(scenarioOf(settings))).saving().walkingPercent().mean > 5,
                         qPrintable(settings));
            }
        }
    }

    void twoRulesCanBePlayedAgainstEachOther() {
        const Pair<Work> total =
            simulate(
                prepare(scenarioOf("order_count=200 policy=none routing=optimal baseline_routing=return")))
                .totalOf(200);
        QVERIFY(total.baseline == evaluate(*prepare(scenarioOf("order_count=200 routing=return"))));
        QVERIFY(total.policy == evaluate(*prepare(scenarioOf("order_count=200 routing=optimal"))));
    }

    void aPolicyOnTheLeftRunsAndReplaysAsItDoesOnTheRight() {
        const QString shop = "order_count=500 warmup=100 starting_slots=random skew=90 ";
        const Trace duel = simulate(prepare(scenarioOf(shop + "baseline_policy=gain policy=payback")));
        for (const ComparedRun comparedRun : bothRuns) {
            const Trace alone = simulate(prepare(
                scenarioOf(shop + (comparedRun == ComparedRun::Policy ? "policy=payback" : "policy=gain"))));
            QVERIFY(!alone.moves().empty());
            QVERIFY(std::ranges::equal(duel.moves(comparedRun), alone.moves()));
            QVERIFY(duel.totalOf(400)[comparedRun] == alone.totalOf(400).policy);
            Replay both(duel, 40);
            Replay one(alone, 40);
            for (const std::size_t wave : std::array<std::size_t, 3>{300, 20, alone.waveOfMove(3)}) {
                both.seek(wave);
                one.seek(wave);
                QVERIFY(both.stock(comparedRun).holdings() == one.stock(ComparedRun::Policy).holdings());
                QVERIFY(both.tours(comparedRun)[0].moves == one.tours(ComparedRun::Policy)[0].moves);
            }
        }
    }

    void bothRunsGetTheSameDeliveries() {
        const Trace trace =
            simulate(prepare(scenarioOf("policy=gain starting_slots=random order_count=600 skus_per_slot=9 "
                                        "units_per_slot=12 starting_units=8 lead_waves=5")));
        QVERIFY(trace.moves().size() > 20);
        Replay replay(trace, 0);
        for (std::size_t wave = 0; wave < trace.waveCount(); wave += 50) {
            replay.seek(wave);
            for (const SkuId sku : trace.setup().catalog.skus()) {
                QCOMPARE(replay.stock(ComparedRun::Policy).unitsOf(sku),
                         replay.stock(ComparedRun::Baseline).unitsOf(sku));
            }
        }
    }

    void laterOrdersChangeNothingBefore() {
        QVERIFY(holdsForAll(15, [] {
            const QString settings = anySettings();
            const Trace shorter = simulate(prepare(scenarioOf(settings + " order_count=100")));
            const Trace longer = simulate(prepare(scenarioOf(settings + " order_count=200")));
            RC_ASSERT(shorter.totalOf(80) == longer.totalOf(80));
            RC_ASSERT(std::ranges::equal(shorter.moves(), longer.moves().first(longer.movesBefore(80))));
        }));
    }

    void seekingGivesWhatPlayingGives() {
        QVERIFY(holdsForAll(10, [] {
            const Trace trace = simulate(prepare(scenarioOf(anySettings() + " order_count=500")));
            Replay jumping(trace, 40);
            for (int jump = 0; jump < 4; ++jump) {
                const auto wave = static_cast<std::size_t>(between(0, 479));
                jumping.seek(wave);
                Replay playing(trace, 40);
                for (std::size_t step = 0; step <= wave; ++step) {
                    playing.seek(step);
                }
                for (const ComparedRun comparedRun : bothRuns) {
                    RC_ASSERT(jumping.stock(comparedRun).holdings() == playing.stock(comparedRun).holdings());
                    RC_ASSERT(jumping.recentTraffic(comparedRun) == playing.recentTraffic(comparedRun));
                }
                const std::size_t end = trace.setup().waves[wave].end;
                RC_ASSERT(jumping.recentPicks() == countPicks(*trace.setup().orders,
                                                              end - std::min<std::size_t>(end, 40), end,
                                                              trace.setup().catalog.size()));
            }
        }));
    }

    void theBaselineIsTheSameOrdersWithNoMoves() {
        const auto setup = prepare(scenarioOf("order_count=500 warmup=100 starting_slots=random"));
        QVERIFY(simulate(setup).totalOf(400).baseline == evaluate(*setup));
        const Pair<Work> unmoved = simulate(prepare(scenarioOf("order_count=500 policy=none"))).totalOf(500);
        QVERIFY(unmoved.baseline == unmoved.policy);
    }

    void summarisesWhatCanBeWorkedOutByHand() {
        // One move in the first wave. Each later wave then takes 2 m in place of 40 m.
        const Trace trace = simulate(prepare(scenarioOf("aisles=1 bays=20 bay_width=1 end_gap=1 lookback=10 "
                                                        "margin=1 warmup=10 walking_speed=1 move_seconds=100",
                                                        QStringLiteral("A,").repeated(21), "A@1-20-L1")));
        const Saving saved = trace.saving();
        QCOMPARE(saved.walking, 380.0);
        QCOMPARE(saved.timeBefore.total(), 11 * (40 + 18));
        QCOMPARE(saved.time.moving, -100);
        QCOMPARE(saved.hours().mean, 280 / 3600.0);
        QCOMPARE(trace.breakEvenMoveTime().value_or(0), 380.0);
        QCOMPARE(trace.paybackWave().value_or(0), 4U);

        Replay replay(trace, 0);
        replay.seek(0);
        const Timeline timeline(*trace.setup().floor, trace.setup().labour(),
                                replay.tours(ComparedRun::Policy));
        QCOMPARE(timeline.duration(), 40 + 18 + 100.0);
        QCOMPARE(timeline.placeAt(30).walked, 20.0);
        QCOMPARE(timeline.placeAt(98).walked, 30.0);
        const Floor& floor = *trace.setup().floor;
        QCOMPARE(timeline.holdingsAt(0, replay.stock(ComparedRun::Policy)).at(0).slot,
                 slotCalled(floor, "1-20-L1"));
        QVERIFY(timeline.holdingsAt(98, replay.stock(ComparedRun::Policy)).empty());
        QCOMPARE(timeline.holdingsAt(158, replay.stock(ComparedRun::Policy)).at(0).slot,
                 slotCalled(floor, "1-1-L1"));
    }

    void playingAPlanPaysForItsMoves() {
        // The crew walks 20 m to A and 19 m with it, and handles it for 61 s. Each order then saves 38 m.
        const Scenario today =
            scenarioOf("aisles=1 bays=20 bay_width=1 end_gap=1 walking_speed=1 move_seconds=61 policy=none",
                       QStringLiteral("A,").repeated(5), "A@1-20-L1");
        const Trace trace = simulate(prepare(playingPlans(
            today,
            {nullptr, std::make_shared<const SlotList>(scenarioOf("", "A", "A@1-1-L1").slotSource->list)},
            0)));
        QCOMPARE(trace.planChange(), 100);
        QCOMPARE(trace.saving().time.total(), 5 * 38 - 100);
        QCOMPARE(trace.paybackWave().value_or(0), 3U);
    }

    void totalsAloneAreThoseOfTheWholeTrace() {
        const std::shared_ptr<const Setup> setup = prepare(
            scenarioOf("order_count=2500 starting_slots=random batching=fcfs cart_orders=2 policy=payback"));
        const Trace trace = simulate(setup);
        QVERIFY(!trace.moves().empty());
        QVERIFY(totalsOf(*setup) == trace.totalOf(trace.waveCount()));
        const WorkModel model = workModelOf(*setup).withMovesInRoute(Policy::Payback, setup->settings());
        QVERIFY(measure(model, setup->startingStock.policy, *setup->orders, Periods(setup->waves.orders()))
                    .total() == trace.totalOf(trace.waveCount()).policy);
    }

    void aCartCountsEachSkuOnceHoweverManyOrdersWantIt() {
        const auto movesWith = [](const QString& cart) {
            return totalsOf(*prepare(scenarioOf("products=10 order_count=1500 starting_slots=random "
                                                "batching=fcfs cart_orders=5 moves_per_tour=4 " +
                                                cart)))
                .policy.moves;
        };
        QVERIFY(movesWith({}) > 0);
        QCOMPARE(movesWith("cart_skus=14"), movesWith({}));
    }
};

RESLOT_SUITE(SimulationTest);

} // namespace reslot::test

#include "simulation_test.moc"
