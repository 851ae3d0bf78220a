#include "core/simulation/advice/follow_up.h"
#include "core/simulation/advice/options.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/seasons/slot_year.h"
#include "core/simulation/waves/simulation.h"
#include "tests/core/any_site.h"
#include "tests/support/suite.h"

namespace reslot::test {

class AgreementTest : public QObject {
    Q_OBJECT

    /// The scenario with only these orders, as if they had been exported by themselves.
    static Scenario withOnly(OrderRange range, Scenario scenario) {
        const QStringList orders = spelled(scenario.orders->orders).split(u',');
        OrderSource some = *ordersOf(
            orders.mid(static_cast<qsizetype>(range.first), static_cast<qsizetype>(range.size())).join(u','));
        // They keep their numbers.
        Orders::Parts parts;
        for (std::size_t order = 0; order < range.size(); ++order) {
            parts.append(scenario.orders->orders.code(range.first + order), some.orders.lines(order));
        }
        some.orders = Orders(some.orders.catalog(), std::move(parts));
        scenario.orders = std::make_shared<const OrderSource>(std::move(some));
        return scenario;
    }

    /// What the command `evaluate` gives for these orders and this list of slots.
    static double evaluated(const Setup& setup, OrderRange orders, const Stock& plan,
                            const QString& changes = {}) {
        Scenario scenario =
            withSettings(withOnly(orders, setup.scenario), settingsOf("refill_count=long-run " + changes));
        scenario.slotSource =
            std::make_shared<const SlotSource>(SlotSource{"plan.csv", slotListOf(plan, setup)});
        const std::shared_ptr<const Setup> afresh = prepare(scenario);
        return afresh->labour().hoursFor(evaluate(*afresh));
    }

    static double evaluatedSaving(const Setup& setup, OrderRange orders, const Stock& plan) {
        return evaluated(setup, orders, uncountedStockOf(setup)) - evaluated(setup, orders, plan);
    }

    static void checkSheets(const MovePlan& best) {
        const Setup& setup = *best.setup;
        const StopValue& point = best.curve.back();
        const Stock planned = best.stockAt(point);
        const MadePlan target = MadePlan::of(planned);
        const MovePlan given = planMovesTo(target, best.setup);
        const double wanted = evaluatedSaving(setup, given.measuredOn, planned);
        RC_ASSERT(wanted != 0.0);
        RC_ASSERT(near(given.curve.back().saved.hours().mean, wanted));
        RC_ASSERT(near(PlanComparison(best.setup).scored(target).saved.later.hours().mean, wanted));

        const auto listOf = [&](const Stock& plan) {
            return std::make_shared<const SlotList>(slotListOf(plan, setup));
        };
        const Pair<Work> played =
            totalsOf(*prepare(playingPlans(setup.scenario, {listOf(best.today), listOf(planned)},
                                           static_cast<int>(given.measuredOn.first))));
        RC_ASSERT(near(setup.labour().hoursFor(played.baseline - played.policy), wanted));

        IssuedSheet sheet = issuedSheetOf(best, point, 0);
        sheet.lastOrder.clear();
        for (IssuedMove& move : sheet.moves) {
            move.isTicked = true;
        }
        RC_ASSERT(
            near(followUp(prepare(withSheetIssued(withOnly(given.measuredOn, setup.scenario), sheet)), 0)
                     .saving()
                     .hours()
                     .mean,
                 wanted));
    }

    static void checkSummary(const MovePlan& best) {
        const Setup& setup = *best.setup;
        const double today = evaluated(setup, best.measuredOn, best.today);
        AdviceMemory memory;
        RC_ASSERT(near(optionFor(Action::Routing, setup, memory).measured.hours().mean,
                       today - evaluated(setup, best.measuredOn, best.today, "routing=optimal")));
        if (const Option option = optionFor(Action::Batching, setup, memory); option.netHours) {
            const QString cart =
                setup.settings()[setting::batching] == Batching::Single ? " cart_orders=4" : "";
            RC_ASSERT(near(option.measured.hours().mean,
                           today - evaluated(setup, best.measuredOn, best.today, "batching=savings" + cart)));
        }
        if (const Option option = optionFor(Action::InRoute, setup, memory); option.netHours) {
            const Settings asInTheBacktest =
                settingsOf(QStringLiteral("refill_count=long-run warmup=%1").arg(option.measuredOn.first));
            const Saving onTheFloor =
                simulate(prepare(withSettings(setup.scenario, asInTheBacktest))).saving();
            RC_ASSERT(near(option.measured.time.total(), onTheFloor.time.total() - onTheFloor.time.moving));
        }
        // The trial's moves stand for the sheet's, and the sheet may stop between two of the trial's stops.
        const auto isSaved = [&](std::size_t moves) {
            return near(best.curve.back().saved.hours().mean,
                        evaluatedSaving(setup, best.measuredOn, best.trialStockWith(moves)));
        };
        RC_ASSERT(
            std::ranges::any_of(IdRange<std::size_t>(best.trial.back()->mostMoves + 1).toVector(), isSaved));
    }

    static void checkSeasons(const Setup& setup) {
        const OrderRange all{0, setup.orders->size()};
        const Scenario longRun = withSettings(setup.scenario, settingsOf("refill_count=long-run"));
        const SlotYear year(longRun);
        RC_ASSERT(near(year.never().cost(), evaluated(setup, all, uncountedStockOf(setup))));
        RC_ASSERT(near(year.never().total().total(), evaluate(setup).distance));
        RC_ASSERT(near(year.inRoute().cost(), setup.labour().hoursFor(totalsOf(*prepare(longRun)).policy)));

        // With foresight, one reshuffle before the first day.
        const SeasonRun once = SlotYear(withSettings(longRun, settingsOf("foresight=true"))).periodic(300);
        Stock plan = uncountedStockOf(setup);
        for (const CrewStep& step :
             once.reshuffles.empty() ? std::vector<CrewStep>() : once.reshuffles.front().steps) {
            carryOut(step, plan);
        }
        RC_ASSERT(near(once.cost() - once.measured.total().moving / oneHour, evaluated(setup, all, plan)));
    }

private Q_SLOTS:
    void everyViewGivesTheHoursOfEvaluate_data() {
        addEveryKindOfSite({"routing=optimal pick_from=best", "batching=fcfs cart_orders=3 routing=optimal",
                            "batching=random cart_orders=3", "batching=savings cart_orders=3",
                            "batching=search cart_orders=3",
                            "cart_units=9 refill_rule=minimum refill_delay=3",
                            "zone_picking=parallel zone_aisles=A=1,B=2..3 zone_benches=B=03-01-L1 "
                            "batching=fcfs cart_orders=3 unit_seconds=0.5"});
    }

    void everyViewGivesTheHoursOfEvaluate() {
        QFETCH(SiteKind, kind);
        QVERIFY(holdsForAll(1, [&] {
            const MovePlan best = planBestMoves(prepare(anySite(kind, 150)), {}, 7);
            checkSheets(best);
            checkSummary(best);
            checkSeasons(*best.setup);
        }));
    }
};

RESLOT_SUITE(AgreementTest);

} // namespace reslot::test

#include "agreement_test.moc"
