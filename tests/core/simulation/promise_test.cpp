#include "core/evaluation/measure.h"
#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/programme/guess_weights.h"
#include "core/simulation/plans/crew_sheet.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/plans/move_planning.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

#include <cmath>
#include <numeric>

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

    void twoDoubtsAreNotBothAtTheirWorst() {
        const Range both = Range{50, 100, 200}.timesUncertain(withinAFactorOf(2));
        QCOMPARE(both.likely, 100.0);
        QCOMPARE(both.high, 100 * std::pow(2, std::sqrt(2)));
        QCOMPARE(both.low * both.high, 1e4);
        QCOMPARE((Range{-20, -10, -5}.timesUncertain({1, 1, 1}).low), -20.0);
        QCOMPARE(likeliestAndRange({123.4, 200, 256.7}, "h"), "200 h (120 to 260)");
    }

    void theRangeOfOrdersHoldsWhereTheVolumeWanders() {
        Random random(1, RandomStream::Orders);
        for (const double dailyChange : {0.0, 0.02}) {
            int held = 0;
            double width = 0;
            for (int shop = 0; shop < 200; ++shop) {
                std::vector<double> days(330 + 91);
                double level = 100;
                std::ranges::generate(
                    days, [&] { return random.poisson(level *= std::exp(random.normal(0, dailyChange))); });
                const Range ahead = ordersAhead(std::span(days).first(330), 91);
                const double came = std::reduce(days.begin() + 330, days.end());
                held += ahead.low <= came && came <= ahead.high ? 1 : 0;
                width += ahead.high / ahead.low / 200;
            }
            QVERIFY2(held >= 170, qPrintable(QString::number(held)));
            QCOMPARE(width > 1.5, dailyChange > 0);
        }
    }

    void aSeasonThatTheHistoryShowsIsExpectedAgain() {
        // The last quarter of each year is twice as busy, and comes next.
        std::vector<double> days;
        days.reserve(1001);
        for (int day = 0; day < 2 * 364 + 273; ++day) {
            days.push_back(day % 364 >= 273 ? 200 : 100);
        }
        QCOMPARE(ordersAhead(days, 91).likely, 200.0 * 91);
        QCOMPARE(ordersAhead(std::span(days).last(273), 91).likely, 100.0 * 91);
        // Last year's season was exported by itself. The months between were not closed.
        std::fill(days.end() - 273, days.end() - 42, 0);
        const Range ahead = ordersAhead(std::span(days).last(364), 91);
        QVERIFY(ahead.low > 50 * 91 && ahead.low < 100 * 91 && ahead.high > 200 * 91);
    }

    void aGivenGrowthMovesTheRangeAndNarrowsIt() {
        const Horizon open = Horizon::of(*prepare(shopWith("")));
        const Horizon grown = Horizon::of(*prepare(shopWith("growth=50")));
        QCOMPARE(open.orders, 91.0 * MadeUpShop::ordersADay);
        QCOMPARE(grown.orders, 1.5 * open.orders);
        QVERIFY(grown.volume.high < open.volume.high && grown.volume.low > open.volume.low);
        QVERIFY(Horizon::of(*prepare(shopWith("confirmed=volume"))).volume.high < open.volume.high);
    }

    void guessesAreRankedAndGoOnceAnswered() {
        const Scenario scenario = shopWith("walking_speed=1.1 confirmed=routing");
        const std::vector<WeighedGuess> guesses = weighGuesses(scenario);
        QCOMPARE(guesses.size(), 6U);
        // With the depot at the far end, the best sellers would stand where they should.
        QVERIFY(std::ranges::find(guesses, Assumption::Depot, &WeighedGuess::assumption)->least < 0.5);
        QVERIFY(guesses.front().assumption == Assumption::Depot ||
                guesses.front().assumption == Assumption::Carts);
        QCOMPARE(guesses.back().assumption, Assumption::Wage);
        QVERIFY(guessesIn(*prepare(withSettings(
                              scenario, confirming(guessesIn(*prepare(scenario)), scenario.settings))))
                    .empty());
    }
};

RESLOT_SUITE(PromiseTest);

} // namespace reslot::test

#include "promise_test.moc"
