#include "core/evaluation/planned_stock.h"
#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/follow_up.h"
#include "core/simulation/advice/options.h"
#include "core/simulation/advice/programme/schedules.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/waves/simulation.h"
#include "tests/support/drifting_shop.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

#include <QDate>

#include <cmath>

namespace reslot::test {

class ProgrammeTest : public QObject {
    Q_OBJECT

    Scenario shop(const QByteArray& orders, const QString& settings = {}) {
        const Scenario opened = openFiles({},
                                          {scratch_.write("orders.csv", orders),
                                           scratch_.write("stock.csv", stockOfDriftingShop())},
                                          {})
                                    .scenario;
        return withSettings(opened, settingsOf("promise_days=56 aisle_pitch=8 bay_width=3 " + settings));
    }

    static Recommendation adviceFor(const Scenario& scenario) {
        AdviceMemory memory;
        return recommend(prepare(scenario), memory);
    }

    static double hoursOf(const Scenario& scenario, const Stock& stock, OrderRange orders) {
        const auto setup = prepare(scenario);
        return measure(comparingModelOf(*setup), stock, *setup->orders, Periods(orders)).hours();
    }

    Scratch scratch_;

private Q_SLOTS:
    void noDecisionChangesWhenLaterOrdersAreAltered_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<bool>("hasMovesInRoute");
        QTest::newRow("single orders") << "" << false;
        QTest::newRow("carts") << "batching=savings cart_orders=4" << false;
        QTest::newRow("moves in route") << "aisles=7" << true;
    }

    void noDecisionChangesWhenLaterOrdersAreAltered() {
        QFETCH(QString, settings);
        QFETCH(bool, hasMovesInRoute);
        const auto played = [&](int alteredFrom) {
            const auto setup = prepare(shop(driftingOrders(70, 3, alteredFrom), settings));
            const BacktestSpan span = BacktestSpan::of(*setup, Horizon::of(*setup), setup->orders->size());
            const BacktestRound first =
                roundBefore(span.orders.first, uncountedStockOf(*setup), 20, *setup, 0, {});
            Backtest all = backtest({20, {7, 10}, hasMovesInRoute}, span, *setup, {&first});
            all.topUps.insert(all.topUps.begin(), first);
            return std::pair(span.firstDay, all);
        };
        const auto [firstDay, asItWas] = played(1000);
        QCOMPARE(asItWas.topUps.size(), 6U);
        for (const int unchangedRounds : {1, 4}) {
            // The orders change from the very day of the last of these rounds.
            const int days = 7 * (unchangedRounds - 1);
            const Backtest altered = played(firstDay + days).second;
            for (int round = 0; round <= unchangedRounds; ++round) {
                QCOMPARE(altered.topUps.at(round).stages == asItWas.topUps.at(round).stages,
                         round < unchangedRounds);
            }
            QVERIFY(altered.measured.part(0, days).work == asItWas.measured.part(0, days).work);
        }
    }

    void theBacktestIsItsSheetsCarriedOutOneAfterAnother() {
        const Scenario scenario =
            shop(driftingOrders(70, 3), "with_top_ups=on top_up_days=10 with_moves=off with_in_route=off");
        const Recommendation advice = adviceFor(scenario);
        const PastSaving& past = advice.backtest.value();
        const Stock today = uncountedStockOf(*advice.today);
        Stock stock = today;
        double net = 0;
        const std::vector<BacktestRound>& rounds = past.played->topUps;
        QCOMPARE(rounds.size(), 4U);
        for (std::size_t round = 0; round < rounds.size(); ++round) {
            std::ranges::for_each(rounds[round].stages,
                                  [&](const SheetStage& stage) { carryOut(stage, stock); });
            const OrderRange orders{rounds[round].beforeOrder, round + 1 < rounds.size()
                                                                   ? rounds[round + 1].beforeOrder
                                                                   : past.span.orders.end};
            net += hoursOf(scenario, today, orders) - hoursOf(scenario, stock, orders) -
                   rounds[round].crewTime / oneHour;
        }
        QVERIFY(std::abs(past.saved.hours().mean - net) < 1e-6 && std::abs(past.soFar.back() - net) < 1e-6);
        QVERIFY_HAS(toQt(advice.backtestInWords()), "Had you started on 2025-03-30");
        QCOMPARE(calendarOf(advice).size(), 5U);
        QCOMPARE(calendarOf(advice).front().date, "2025-05-20");
    }

    void topUpsAreAdvisedOnlyWhereTheDemandDrifts() {
        const Recommendation steady = adviceFor(shop(driftingOrders(98, 0), "with_in_route=off"));
        QVERIFY(steady.schedule.firstMoves > 0 && !steady.schedule.topUps.areMade());
        const Recommendation drifting = adviceFor(shop(driftingOrders(98, 2), "with_in_route=off"));
        QVERIFY(drifting.schedule.topUps.areMade());
        QVERIFY(drifting.backtest.value().soFar.back() >
                drifting.backtest.value().soFarWithFirstMovesOnly.back());
    }

    void theBacktestChoosesFewerFirstMovesWhereTopUpsSoonReplaceThem() {
        const Scenario scenario =
            shop(driftingOrders(98, 1), "with_in_route=off with_top_ups=on move_seconds=400");
        AdviceMemory memory;
        const Recommendation advice = recommend(prepare(scenario), memory);
        const std::size_t once = planBestMoves(prepare(scenario)).suggested().moves;
        QVERIFY(advice.schedule.firstMoves > 0 && advice.schedule.firstMoves <= once / 2);
        QCOMPARE(sheetForToday(prepare(scenario), memory)->suggested().moves, advice.schedule.firstMoves);

        const Scenario insisting =
            withSettings(scenario, Settings().set(setting::sheetMoves, static_cast<int>(once)));
        const Recommendation own = recommend(prepare(insisting), memory);
        QCOMPARE(own.schedule.firstMoves, once);
        QVERIFY(own.backtest.value().soFar.back() < advice.backtest.value().soFar.back());

        const Scenario withoutTopUps = withSettings(scenario, settingsOf("with_top_ups=off"));
        QCOMPARE(sheetForToday(prepare(withoutTopUps), memory)->suggested().moves, once);
    }

    void thePromiseOfTopUpsHoldsWhenTheyAreFollowed() {
        const Recommendation advice = adviceFor(shop(driftingOrders(98, 2), "with_in_route=off"));
        const auto later = prepare(shop(driftingOrders(98 + 56, 2)));
        const BacktestSpan ahead{{42UL * 98, later->orders->size()}, 98, 56};
        const BacktestRound first{ahead.orders.first, advice.plan->sheets[advice.point().sheet].stages,
                                  advice.point().crewHours * oneHour};
        const double net = savingBetween(backtest({}, ahead, *later, {}).measured,
                                         backtest(advice.schedule, ahead, *later, {&first}).measured)
                               .hours()
                               .mean;
        QVERIFY2(advice.netHours().low < net && net < advice.netHours().high,
                 qPrintable(QString::number(net) + " of " + toQt(advice.netHoursInWords())));
    }

    void thePartsAddUpAndTheMovesAreMadeForTheBatching() {
        const Scenario scenario =
            shop(driftingOrders(70, 0), "confirmed=carts with_routing=on with_top_ups=on");
        AdviceMemory memory;
        const Recommendation advice = recommend(prepare(scenario), memory);
        double net = 0;
        std::ranges::for_each(advice.partsThatAreOn(),
                              [&](const ProgrammePart& part) { net += part.hoursSaved - part.movingHours; });
        QVERIFY(advice.partsThatAreOn().size() >= 4 && std::abs(net - advice.netHours().likely) < 1e-9);

        const Scenario batched = withSettings(scenario, settingsOf("batching=savings cart_orders=4"));
        const MovePlan own = planBestMoves(prepare(batched));
        QVERIFY(own.stockAt(own.suggested()).homes() == advice.plan->stockAt(advice.point()).homes());
        QVERIFY(std::abs(advice.find(Action::Moves)->hoursSaved -
                         own.promiseAt(own.suggested()).hours.likely) < 1e-9);

        const Stock today = uncountedStockOf(*advice.today);
        const double scale = 56.0 * 42 / static_cast<double>(own.measuredOn.size());
        QVERIFY(std::abs(advice.todaysHours() - scale * hoursOf(scenario, today, own.measuredOn)) < 1e-6);
        QVERIFY(std::abs(advice.todaysHours() - advice.find(Action::Batching)->hoursSaved -
                         scale * hoursOf(batched, today, own.measuredOn)) < 1e-6);

        const Recommendation best =
            recommend(prepare(shop(driftingOrders(70, 0), "confirmed=carts,routing")), memory);
        for (const Option& alone : optionsAlone(best.today, memory)) {
            QVERIFY2(alone.netHours.value_or(Range()).likely <= best.netHours().likely, alone.label.c_str());
        }
    }

    void aPartThatIsOffSaysWhatItsSwitchAddsUnderTheShortestTours() {
        const QString settings =
            "with_routing=on with_batching=off with_top_ups=off with_in_route=off with_moves=";
        const QByteArray orders = driftingOrders(70, 3);
        const Recommendation without = adviceFor(shop(orders, settings + "off"));
        const Recommendation with = adviceFor(shop(orders, settings + "on"));
        const ProgrammePart& part = *without.find(Action::Moves);
        QVERIFY(std::abs(with.find(Action::Routing)->hoursSaved - without.find(Action::Routing)->hoursSaved) >
                0.01);
        QVERIFY(std::abs(with.worth.netHours() - without.worth.netHours() -
                         (part.hoursSaved - part.movingHours)) < 1e-6);
    }

    void aGuessIsNotAdvisedAgainstButHinted() {
        const Recommendation advice = adviceFor(shop(driftingOrders(28, 0)));
        QVERIFY(!advice.find(Action::Batching)->isOn && advice.find(Action::Batching)->restsOnAGuess);
        QVERIFY_HAS(toQt(advice.hint().value()), "the guess about the carts");
    }

    void whatBreaksAHardRuleIsNotRanked() {
        QByteArray items = "sku,weight\n";
        for (int sku = 0; sku < 120; ++sku) {
            items += QStringLiteral("S%1,%2\n").arg(sku).arg(sku < 10 ? 30 : 1).toUtf8();
        }
        const Scenario heavy = openFiles(shop(driftingOrders(28, 0),
                                              "aisles=7 heavy_weight=20 with_routing=on with_in_route=on"),
                                         {scratch_.write("items.csv", items)}, {})
                                   .scenario;
        for (const QString strictness : {"prefer", "hard"}) {
            const Recommendation advice =
                adviceFor(withSettings(heavy, settingsOf("heavy_first=" + strictness)));
            for (const Action action : {Action::Routing, Action::InRoute}) {
                QCOMPARE(advice.find(action)->isOn, strictness != "hard");
                QCOMPARE(toQt(advice.find(action)->detail).contains("hard rule"), strictness == "hard");
            }
        }
    }

    void theProgrammeKeepsToTheHoursThatTheCrewHas() {
        const auto calendarWith = [&](const QString& hours) {
            return calendarOf(
                adviceFor(shop(driftingOrders(98, 2),
                               "with_in_route=off with_moves=on with_top_ups=on crew_week_hours=" + hours)));
        };
        const std::vector<MovingDay> tight = calendarWith("0.1");
        QVERIFY(tight.size() > 1 && calendarWith("0").front().crewHours > 0.2);
        QVERIFY(tight[0].crewHours <= 0.2 && tight[1].crewHours <= 0.1 * tight[1].day / 7);
    }

    void aShortHistorySaysWhatItCannotTry() {
        const Recommendation advice = adviceFor(shop(driftingOrders(14, 0)));
        QVERIFY(!advice.find(Action::TopUps)->isPossible && advice.backtest.value().span.days == 0);
        QVERIFY_HAS(toQt(advice.find(Action::TopUps)->detail), "too short");
        QVERIFY_HAS(
            toQt(adviceFor(shop(driftingOrders(14, 0), "move_seconds=3600 promise_days=1")).headline()),
            "Change nothing");
    }

    void aSwitchOrAGrowthTakesNoNewSearch() {
        const Scenario scenario = shop(driftingOrders(56, 2));
        AdviceMemory memory;
        const Recommendation first = recommend(prepare(scenario), memory);
        for (const QString change :
             {"with_top_ups=off", "growth=20", "confirmed=pace", "hourly_wage=18,50"}) {
            QVERIFY2(recommend(prepare(withSettings(scenario, settingsOf(change))), memory).plan->trial ==
                         first.plan->trial,
                     qPrintable(change));
        }
        QVERIFY(
            recommend(prepare(withSettings(scenario, settingsOf("walking_speed=1"))), memory).plan->trial !=
            first.plan->trial);
    }

    void eachPartCanBeWatched() {
        const Scenario scenario =
            withFloor(shop(driftingOrders(70, 1), "routing=return"),
                      settingsOf("aisles=6 bays=10 levels=2 aisle_pitch=8 bay_width=3"));
        const Recommendation advice = adviceFor(scenario);
        for (const ProgrammePart& part : advice.parts) {
            const Saving saved = simulate(prepare(scenarioToWatch(part.action, advice, scenario))).saving();
            QVERIFY2(saved.walking > 0, part.title.c_str());
        }
    }

    void theGuessesAreThoseThatTheSavingRestsOn() {
        const auto setup = prepare(shop(driftingOrders(7, 0)));
        const std::vector<WeighedGuess> guesses{{Assumption::Pace}, {Assumption::RefillTime}};
        const std::vector<WeighedGuess> ofRefills =
            weighedFor({100, {.walking = 1, .refilling = 99}}, guesses, *setup);
        QVERIFY(ofRefills[0].assumption == Assumption::RefillTime && !ofRefills[1].matters());
        QCOMPARE(ofRefills[0].consequence(), "If refills take half as long, the saving is 50 % smaller.");
        QVERIFY(weighedFor({100, {.walking = 99, .refilling = 1}}, guesses, *setup)[0].assumption ==
                Assumption::Pace);
        QVERIFY(!appliesTo(Assumption::RefillTime, *setup));
    }

    void theFollowUpHoldsTheWholeProgrammeToItsPromise() {
        MadeUpShop made;
        const Scenario march =
            withSettings(openFiles({}, {scratch_.write("march.csv", made.exportOf(35))}, {}).scenario,
                         settingsOf("confirmed=carts promise_days=28 with_top_ups=on"));
        const Recommendation advice = adviceFor(march);
        const PromisedProgramme promise = advice.promise();
        QCOMPARE(promise.after.batching, Batching::BySavings);
        MadeUpShop unmoved = made;
        const Scenario issued = withSheetIssuedOn(0, march, *advice.plan, advice.point(), &promise);
        made.carryOut(issued.sheets.at(0)->moves);
        const QString april = scratch_.write("april.csv", made.exportOf(28));
        const Scenario later = openFiles(issued, {april}, {}).scenario;
        QVERIFY(topUpsOf(later) == advice.schedule.topUps);

        const ProgrammeProgress untold = followUp(prepare(later), 0).programme.value();
        QVERIFY_HAS(toQt(untold.verdict()), "not counted until you say");
        const ProgrammeProgress told =
            followUp(prepare(withSettings(later, promise.after.asSettings())), 0).programme.value();
        QVERIFY(told.isWayChanged && told.saved.hours().mean > untold.saved.hours().mean);
        QVERIFY2(told.promiseSoFar().low < told.saved.hours().mean &&
                     told.saved.hours().mean < told.promiseSoFar().high,
                 told.verdict().c_str());

        const auto hoursIn = [&](const QString& log, const Settings& way) {
            const auto setup = prepare(withSettings(openFiles({}, {log}, {}).scenario, way));
            return setup->labour().hoursFor(evaluate(*setup));
        };
        const double truth = hoursIn(scratch_.write("unmoved.csv", unmoved.exportOf(28)), {}) -
                             hoursIn(april, promise.after.asSettings());
        QVERIFY2(std::abs(told.saved.hours().mean / truth - 1) < 0.02,
                 qPrintable(QString::number(truth) + ' ' + toQt(told.verdict())));
    }
};

RESLOT_SUITE(ProgrammeTest);

} // namespace reslot::test

#include "programme_test.moc"
