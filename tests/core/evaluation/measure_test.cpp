#include "core/evaluation/sampling.h"
#include "core/evaluation/saving_tracker.h"
#include "core/methods/slotting/plan/holding_problem.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/shifts/shift_settings.h"
#include "tests/core/any_site.h"
#include "tests/support/suite.h"

namespace reslot::test {

class MeasureTest : public QObject {
    Q_OBJECT

    static Measurement measureAll(const WorkModel& model, const Setup& setup, std::size_t periods = 1) {
        return measure(model, setup.startingStock.policy, *setup.orders,
                       Periods::even({0, setup.orders->size()}, periods));
    }

private Q_SLOTS:
    void eachTaskTakesWhatArithmeticSays() {
        // Two carts. The first walks to bay 2 and back, and the second to bay 1. A's two facings hold 16, and
        // B's slot 64.
        const auto setup = prepare(
            sizedScenario("aisles=1 bays=2 levels=2 bay_width=1 end_gap=1 walking_speed=2 pick_seconds=10 "
                          "depot_seconds=50 level_seconds=0,7 "
                          "reserve_pick_seconds=90 batching=fcfs cart_orders=2 refill_count=long-run",
                          "A*20 R, B*16, A*4", "A@1-1-L2 A@1-2-L2 B@1-2-L1 R@RESERVE", "A=10 B=10 R=10"));
        const Work work = evaluate(*setup);
        const TimeByTask time = setup->labour().timeByTask(work);
        QCOMPARE(time.walking, (4 + 2) / 2);
        QCOMPARE(time.picking, 4 * 10 + 2 * 7);
        QCOMPARE(time.refilling, 100 * 24 / 16.0 + 300 * 16 / 64.0);
        QCOMPARE(time.reservePicks, 90);
        QCOMPARE(time.atDepot, 2 * 50);
        QCOMPARE(work.refills, 1);
        QCOMPARE(work.partRefills, 0.75);
        QCOMPARE(setup->labour().timeFor(work), 3 + 54 + 225 + 90 + 100);
    }

    void neitherPeriodsNorThreadsChangeTheTotal_data() {
        addEveryKindOfSite({"routing=optimal", "batching=savings cart_orders=3"});
    }

    void neitherPeriodsNorThreadsChangeTheTotal() {
        QFETCH(SiteKind, kind);
        QVERIFY(holdsForAll(2, [&] {
            const auto setup = prepare(anySite(kind, 120));
            WorkModel model = comparingModelOf(*setup);
            model.batching.threads = 1;
            const Measurement alone = measureAll(model, *setup, between(2, 40));
            RC_ASSERT(near(alone.hours(), measureAll(model, *setup).hours()));
            model.batching.threads = 3;
            RC_ASSERT(measureAll(model, *setup, alone.work.size()).work == alone.work);
        }));
    }

    void theTrackerGivesWhatMeasuringAfreshWould_data() {
        addEveryKindOfSite({"routing=optimal pick_from=best", "batching=fcfs cart_orders=3 routing=optimal",
                            "batching=random cart_orders=3", "batching=savings cart_orders=3",
                            "batching=search cart_orders=3",
                            "cart_units=9 refill_rule=minimum refill_delay=3", "skus_per_slot=2",
                            "zone_picking=parallel zone_aisles=A=1,B=2..3 zone_benches=B=03-01-L1 "
                            "batching=fcfs cart_orders=3 unit_seconds=0.5"});
    }

    void theTrackerGivesWhatMeasuringAfreshWould() {
        QFETCH(SiteKind, kind);
        QVERIFY(holdsForAll(2, [&] {
            const auto setup = prepare(anySite(kind, 60));
            const WorkModel model = comparingModelOf(*setup);
            const OrderRange orders{10, 60};
            const auto afresh = [&](const Stock& stock) {
                return measure(model, stock, *setup->orders, Periods::even(orders));
            };
            const Stock today = uncountedStockOf(*setup);
            const SlottingProblem problem = problemOf(*setup, 10);
            const HoldingProblem holdings(problem);
            const SlottingProblem& byHolding = holdings.problem();
            const Rules rules = byHolding.rules.withFacingsFixed(byHolding.todaysFacings, byHolding.today);
            SavingTracker tracker(model, *setup, today, *setup->orders, Periods::even(orders), {});
            Occupancy places(rules, byHolding.today);
            const auto anyPlace = [&] {
                return places.openPlaces()[between(0, static_cast<int>(places.openPlaces().size()) - 1)];
            };
            for (int plan = 0; plan < 5; ++plan) {
                for (int swap = 0; swap < 12; ++swap) {
                    if (const PlaceId one = anyPlace(), other = anyPlace(); places.canSwap(one, other)) {
                        places.swap(one, other);
                    }
                }
                const Stock planned = stockAfter(
                    holdings.bySku({.plan = places.plan(), .furtherSlots = byHolding.todaysFacings}), *setup);
                const Saving tracked = tracker.savingOf(planned);
                const Saving wanted = savingBetween(afresh(today), afresh(planned));
                RC_ASSERT(near(tracked.time.total(), wanted.time.total()));
                RC_ASSERT(near(tracked.walking, wanted.walking));
                RC_ASSERT(near(tracked.timeMargin, wanted.timeMargin));
            }
        }));
    }

    void oneLongWaveStillGivesAMargin() {
        const auto setup = prepare(scenarioOf("aisles=1 bays=9 batching=fcfs cart_orders=2",
                                              QStringLiteral("A, B,").repeated(40), "A@1-9-L1 B@1-1-L1"));
        QCOMPARE(setup->waveCount(), 1U);
        Plan plan = todaysPlan(*setup);
        plan[skuCalled(*setup, "A")] = slotCalled(*setup->floor, "1-1-R1");
        QVERIFY(SavingTracker(comparingModelOf(*setup), *setup, uncountedStockOf(*setup), *setup->orders,
                              Periods::even({0, 80}), {})
                    .savingOf(stockAfter({plan}, *setup))
                    .isBeyondChance());
    }

    void givingASkuItsFirstSlotIsNoLoss() {
        const PlanComparison comparison(
            prepare(scenarioOf("aisles=1 bays=9", "A, NEW, A, NEW, A, NEW", "A@1-1-L1")));
        Plan plan = comparison.today().made.plan;
        plan[skuCalled(comparison.setup(), "NEW")] = slotCalled(*comparison.setup().floor, "1-9-L1");
        const ScoredPlan scored = comparison.scored({plan});
        QVERIFY(scored.work.later.distance > comparison.today().work.later.distance);
        QCOMPARE(scored.saved.later.time.total(), 0);
    }

    void aShiftIsTheWorkOfItsDaysOrders_data() { addEveryKindOfSite({"routing=optimal pick_from=best"}); }

    void aShiftIsTheWorkOfItsDaysOrders() {
        QFETCH(SiteKind, kind);
        QVERIFY(holdsForAll(1, [&] {
            const Staffing staffing(anySite(kind, 60), nullptr);
            const Setup& setup = staffing.setup();
            const WorkDay& day = staffing.day(DayKind::Typical);
            const Measurement wanted = measure(comparingModelOf(setup), uncountedStockOf(setup), day.orders,
                                               Periods(OrderRange{0, day.orders.size()}));
            const ShiftFigures figures = simulateShift(setup, ComparedRun::Baseline, day, 2).figures;
            RC_ASSERT(near(wanted.labour.hoursFor(figures.work), wanted.hours()));
            RC_ASSERT(near(2 * figures.pickingTime, wanted.labour.pickersTimeFor(wanted.total())));
        }));
    }

    void aSampleStandsForAllOrders_data() {
        QTest::addColumn<QString>("batching");
        for (const char* rule : {"single", "fcfs", "savings"}) {
            QTest::newRow(rule) << rule;
        }
    }

    void aSampleStandsForAllOrders() {
        QFETCH(QString, batching);
        const auto setup = prepare(scenarioOf("order_count=12000 warmup=0 drift=0 starting_slots=random "
                                              "cart_orders=4 wave_orders=20 wave_minutes=600 batching=" +
                                              batching));
        const WorkModel model = comparingModelOf(*setup);
        const Stock today = uncountedStockOf(*setup);
        const Stock planned = stockAfter(makePlan(Slotting::Frequency, problemOf(*setup, 12'000)), *setup);
        const auto savingOn = [&](const Periods& periods) {
            return savingBetween(measure(model, today, *setup->orders, periods),
                                 measure(model, planned, *setup->orders, periods));
        };
        const Periods sampled = Periods::even({0, 12'000}, {1200, 20});
        QCOMPARE(sampled.ordersMeasured(), 1200U);
        QVERIFY_HAS(toQt(noteOnSample(sampled).value()), "only 1,200 of the 12,000 orders");
        const Estimate all = savingOn(Periods::even({0, 12'000})).hours();
        const Estimate ofSample = savingOn(sampled).hours();
        QVERIFY(ofSample.margin > all.margin && std::abs(ofSample.mean - all.mean) < 1.5 * ofSample.margin);
        const double tracked =
            SavingTracker(model, *setup, today, *setup->orders, sampled, {}).savingOf(planned).hours().mean;
        QVERIFY(std::abs(tracked - ofSample.mean) < 1e-6);
        // Where a sample would spare little, and with no limit, the figures are exact.
        QVERIFY(!Periods::even({0, 12'000}, {7000, 20}).areSampled());
        QVERIFY(!Periods::even({0, 12'000}, sampleMeasurableIn(0, model, *setup)).areSampled());
    }
};

RESLOT_SUITE(MeasureTest);

} // namespace reslot::test

#include "measure_test.moc"
