#include "core/evaluation/measure.h"
#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/guess_weights.h"
#include "core/simulation/advice/options.h"
#include "core/simulation/plans/crew_sheet.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/plans/move_planning.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

#include <cmath>

namespace reslot::test {

class PromiseTest : public QObject {
    Q_OBJECT

    static MovePlan planFor(const Scenario& scenario) { return planBestMoves(prepare(scenario)); }

    Scenario shopWith(const QString& settings, int days = 20) {
        return withSettings(
            openFiles({}, {scratch_.write("log.csv", MadeUpShop().exportOf(days))}, {}).scenario,
            settingsOf(settings));
    }

    Scratch scratch_;

private Q_SLOTS:
    void aRangeHasNoMoreDigitsThanItDeserves() {
        QCOMPARE(roughly(436.04), "440");
        QCOMPARE(roughly(2.649), "2.6");
        QCOMPARE(roughly(Range{123.4, 200, 256.7}), "120 to 260");
        QCOMPARE(roughly(Range{20.6, 25, 35.2}), "20 to 36");
        QCOMPARE(roughly(Range{-0.02, 0.2, 0.44}), "-0.1 to 0.5");
        QCOMPARE(roughly(Range{3.2, 18, 31.7}), "3 to 32");
        QCOMPARE(roughly(Range()), "0");
    }

    void theMarginOfASumHoldsItsMeanNineteenTimesInTwenty() {
        Random random(1, RandomStream::Orders);
        int held = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            std::vector<double> values(100);
            std::ranges::generate(values, [&] { return random.normal(3, 5); });
            const Estimate sum = sumOverTime(values, std::vector<double>(100, 1));
            held += std::abs(sum.mean - 300) < sum.margin ? 1 : 0;
        }
        QVERIFY2(held > 925 && held < 975, qPrintable(QString::number(held)));
    }

    void aKnownFadeIsFoundAndCarriedOn() {
        // A new plan saves 30 %, and half of that after 2,000 orders.
        const auto saved = [](double from, double to) {
            return 0.3 * 2000 * std::log((2000 + to) / (2000 + from)) / (to - from);
        };
        const auto trialAt = [&](std::size_t cut) {
            const auto age = static_cast<double>(1000 - cut);
            return PastTrial{
                cut, {cut, 1000}, {saved(0, age)}, {{{saved(0, age / 2)}, {saved(age / 2, age)}}}};
        };
        const Range ahead = SavingForecast(trialAt(700), std::array{trialAt(400), trialAt(550), trialAt(850)})
                                .over(5000, trialAt(700).whole);
        QVERIFY(std::abs(ahead.likely / saved(0, 5000) - 1) < 0.01);
        QVERIFY(ahead.high - ahead.low < 0.005);
    }

    void noiseGetsNoAdviceButBestSellersDo() {
        int advised = 0;
        for (int seed = 1; seed <= 8; ++seed) {
            const QString floor = QStringLiteral("aisles=4 bays=10 products=80 order_count=600 order_size=3 "
                                                 "correlation=0 starting_slots=random seed=%1")
                                      .arg(seed);
            const MovePlan noise = planFor(scenarioOf(floor + " skew=20"));
            advised += noise.suggested().moves > 0 ? 1 : 0;
            QCOMPARE(toQt(noise.verdictOn(noise.suggested())).contains("no move is advised"),
                     noise.suggested().moves == 0);
            QVERIFY(planFor(scenarioOf(floor + " skew=85")).suggested().moves > 0);
        }
        QVERIFY(advised <= 1);
    }

    void theRangeHoldsWhatTheMovesThenSave() {
        MadeUpShop shop;
        const Scenario past =
            withSettings(openFiles({}, {scratch_.write("past.csv", shop.exportOf(30))}, {}).scenario,
                         settingsOf("promise_days=60"));
        const MovePlan plan = planFor(past);
        QCOMPARE(plan.measuredOn.size(), 252U);
        QCOMPARE(plan.forecast.trials().size(), 4U);
        QVERIFY_HAS(toQt(plan.noteOnShortHistory().value()), "only 30 days");
        MadeUpShop unmoved = shop;
        shop.carryOut(movesOf(plan, plan.suggested()));
        const auto walkingIn = [&](MadeUpShop& one) {
            return evaluate(
                       *prepare(openFiles({}, {scratch_.write("ahead.csv", one.exportOf(60))}, {}).scenario))
                .distance;
        };
        const double saved = percentSaved(walkingIn(shop), walkingIn(unmoved));
        const Range promised = plan.promiseAt(plan.suggested()).walkingPercent;
        QVERIFY2(promised.low <= saved && saved <= promised.high,
                 qPrintable(QString::number(saved) + ' ' + toQt(roughly(promised))));
        QVERIFY(promised.low > saved / 2);
    }

    void partsOfASheetAreEvenAndEndAtStops() {
        const MovePlan plan = planFor(shopWith("sheet_parts=3"));
        const StopValue& whole = plan.curve.back();
        const CrewSheet sheet = crewSheetOf(plan, whole);
        QCOMPARE(sheet.steps.size(), whole.steps);
        QCOMPARE(sheet.parts.size(), 3U);
        for (std::size_t step = 1; step < sheet.steps.size(); ++step) {
            QVERIFY(sheet.steps[step].part == sheet.steps[step - 1].part ||
                    sheet.steps[step - 1].stop != nullptr);
            QVERIFY(sheet.parts[sheet.steps[step].part].steps > whole.steps / 6);
        }
    }

    void optionsAreInTheSameNetHours() {
        const Scenario scenario = shopWith("top_up_days=7 promise_days=28 confirmed=routing", 40);
        const Advice advice = adviseOn(std::make_shared<const MovePlan>(planFor(scenario)));
        const auto option = [&](Action action) {
            return *std::ranges::find(advice.options, action, &Option::action);
        };
        const auto hoursBy = [&](const char* routing) {
            const auto setup = prepare(withSettings(
                scenario,
                settingsOf(
                    QStringLiteral("warmup=%1 routing=%2").arg(advice.plan->measuredOn.first).arg(routing))));
            return setup->labour().hoursFor(evaluate(*setup)) * 28 * MadeUpShop::ordersADay /
                   static_cast<double>(advice.plan->measuredOn.size());
        };
        QCOMPARE(option(Action::Routing).netHours().likely, hoursBy("s-shape") - hoursBy("optimal"));
        QVERIFY(option(Action::BestMoves).netHours() == advice.plan->promiseAt(advice.point()).netHours);
        // Demand is steady, so top-ups add little or nothing to the first moves.
        QVERIFY(option(Action::TopUps).measured.hours().mean <
                1.3 * option(Action::BestMoves).measured.hours().mean);
        QVERIFY(option(Action::Batching).restsOnAGuess && !option(Action::Routing).restsOnAGuess);
        QVERIFY(advice.recommended().action != Action::Batching && advice.recommended().netHours().low > 0);
    }

    void topUpsAddToAShortFirstSheet() {
        const Advice advice = adviseOn(
            std::make_shared<const MovePlan>(planFor(shopWith("top_up_days=7 hold_back=60 sheet_moves=5"))));
        const Option& once = *std::ranges::find(advice.options, Action::BestMoves, &Option::action);
        const Option& regular = *std::ranges::find(advice.options, Action::TopUps, &Option::action);
        QVERIFY2(regular.measured.hours().mean > once.measured.hours().mean, regular.detail.c_str());
        QVERIFY(regular.crewHours > once.crewHours);
    }

    void topUpsFollowADemandThatShifts() {
        MadeUpShop shop;
        QByteArray log = shop.exportOf(70);
        shop.shiftDemand();
        const QByteArray later = shop.exportOf(30);
        log += later.mid(later.indexOf('\n') + 1);
        const Scenario scenario = withSettings(openFiles({}, {scratch_.write("log.csv", log)}, {}).scenario,
                                               settingsOf("top_up_days=7 hold_back=60 sheet_moves=30"));
        const Advice advice = adviseOn(std::make_shared<const MovePlan>(planFor(scenario)));
        const Option& once = *std::ranges::find(advice.options, Action::BestMoves, &Option::action);
        const Option& regular = *std::ranges::find(advice.options, Action::TopUps, &Option::action);
        QVERIFY2(regular.measured.hours().mean > once.measured.hours().mean, regular.detail.c_str());
        QVERIFY(regular.crewHours > once.crewHours);
    }

    void aCrewThatCostsMoreThanItSavesIsNotRecommended() {
        const Advice advice =
            adviseOn(std::make_shared<const MovePlan>(planFor(shopWith("move_seconds=3600 promise_days=1"))));
        QVERIFY_HAS(toQt(advice.recommendation()), "Change nothing");
    }

    void guessesAreRankedAndGoOnceAnswered() {
        const Scenario scenario = shopWith("walking_speed=1.1 confirmed=routing");
        const std::vector<WeighedGuess> guesses = weighGuesses(scenario);
        QCOMPARE(guesses.size(), 5U);
        // With the depot at the far end, the best sellers would stand where they should.
        QVERIFY(std::ranges::find(guesses, Assumption::Depot, &WeighedGuess::assumption)->least < 0.5);
        QVERIFY(guesses.front().assumption == Assumption::Depot ||
                guesses.front().assumption == Assumption::Carts);
        QCOMPARE(guesses.back().assumption, Assumption::Wage);
        QVERIFY(
            guessesIn(withSettings(scenario, confirming(guessesIn(scenario), scenario.settings))).empty());
    }
};

RESLOT_SUITE(PromiseTest);

} // namespace reslot::test

#include "promise_test.moc"
