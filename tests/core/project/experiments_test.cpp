#include "core/base/errors.h"
#include "core/base/random.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "core/methods/in_route/policies.h"
#include "core/model/demand/order_generator.h"
#include "core/model/run_settings.h"
#include "core/project/experiments/effects.h"
#include "core/project/experiments/kept_runs.h"
#include "core/project/experiments/tuning.h"
#include "core/project/experiments/verdict.h"
#include "core/project/studies/in_route_study.h"
#include "core/scenario/proposal.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace reslot::test {

class ExperimentsTest : public QObject {
    Q_OBJECT

    /// The battery lives of example 5.1 in Montgomery's Design and Analysis of Experiments: three materials
    /// at three temperatures, four times each.
    static Experiment batteries() {
        constexpr std::array<std::array<double, 4>, 9> hours{{{130, 155, 74, 180},
                                                              {34, 40, 80, 75},
                                                              {20, 70, 82, 58},
                                                              {150, 188, 159, 126},
                                                              {136, 122, 106, 115},
                                                              {25, 70, 58, 45},
                                                              {138, 110, 168, 160},
                                                              {174, 120, 150, 139},
                                                              {96, 104, 82, 60}}};
        Experiment experiment{
            {},
            simulationKinds().data(),
            {Factor::parse(setting::movesPerTour, "1,2,3"), Factor::parse(setting::orderSize, "15,70,125")},
            4};
        for (std::size_t run = 0; run < experiment.runCount(); ++run) {
            experiment.results[run] = {hours.at(run % 9).at(run / 9)};
        }
        return experiment;
    }

    static Experiment finished(Experiment experiment, std::size_t threads, Shard shard = {}) {
        runExperiment(
            Experiment(experiment), shard, threads,
            [&](std::size_t run, const std::vector<double>& values) { experiment.results[run] = values; });
        return experiment;
    }

    /// Three levels of two settings, with much luck of the seed and a little noise.
    static Experiment planted(const std::function<double(double, double)>& effect, int seed = 1) {
        Experiment experiment{
            {},
            simulationKinds().data(),
            {Factor::parse(setting::movesPerTour, "1..3"), Factor::parse(setting::margin, "1.5, 3, 7")},
            3};
        Random random(seed, RandomStream::Orders);
        for (std::size_t run = 0; run < experiment.runCount(); ++run) {
            const auto centred = [&](std::size_t factor) {
                return static_cast<double>(experiment.levelOf(run, factor)) - 1;
            };
            experiment.results[run] = {100 + 30 * static_cast<double>(experiment.replicationOf(run)) +
                                       effect(centred(0), centred(1)) + random.fraction()};
        }
        return experiment;
    }

    static Experiment small() {
        return {scenarioOf("order_count=300 starting_slots=random"),
                simulationKinds().data(),
                {Factor::parse(setting::policy, "none, payback"),
                 Factor::parse(setting::movesPerTour, "1, 2, 3")},
                2};
    }

private Q_SLOTS:
    void aPlantedInteractionIsNamedWithTheBestCombination() {
        // Neither setting does anything on average.
        const Experiment experiment = planted(
            [](double moves, double margin) { return 3 * moves * (3 * margin * margin + margin - 2); });
        const QString verdict = QString::fromStdString(verdictOn(experiment, 0));
        QVERIFY_HAS(verdict, "What matters most is how Moves per tour and Safety margin are combined");
        QVERIFY(!verdict.contains("no difference"));
        const Experiment peaked =
            planted([](double moves, double margin) { return moves == 1 && margin == -1 ? 5 : 0; });
        QVERIFY_HAS(QString::fromStdString(verdictOn(peaked, 0)),
                    "The best is Moves per tour at 3 and Safety margin at 1.5");
        QCOMPARE(bestCombinationOf(peaked, 0).value().asGood, 0U);
    }

    void noEffectAtAllIsSeldomTakenForOne() {
        int falseAlarms = 0;
        for (int seed = 1; seed <= 400; ++seed) {
            const QString verdict =
                QString::fromStdString(verdictOn(planted([](double, double) { return 0; }, seed), 0));
            falseAlarms += verdict.count("makes no difference") == 2 && !verdict.contains("best") ? 0 : 1;
        }
        // One in twenty is 20. Three terms that were each tested alone would give about 57.
        QVERIFY2(falseAlarms <= 34, qPrintable(QString::number(falseAlarms)));
    }

    void aPairedDifferenceIsFreeOfTheSeedsLuck() {
        const std::vector<Effect> effects = effectsOf(
            planted([](double moves, double) { return 1.5 * moves; }), 0, std::array<std::size_t, 1>{0});
        const Estimate difference = effects[2].differenceFrom(effects[0]);
        QVERIFY(effects[2].estimate.margin > 30);
        QVERIFY(std::abs(difference.mean - 3) < 0.5 && difference.margin > 0 && difference.margin < 1.5);
    }

    void aRangeStandsForItsLevels() {
        QCOMPARE(Factor::parse(setting::movesPerTour, "1..4, 8").text(), "1, 2, 3, 4, 8");
        QCOMPARE(Factor::parse(setting::margin, "1.1 .. 1.3:0.1").text(), "1.1, 1.2, 1.3");
        for (const char* bad : {"4..1", "1..4:0", "1..4:x", "1..", "1..4:0.5"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, Factor::parse(setting::movesPerTour, bad));
        }
        QVERIFY_THROWS_EXCEPTION(InputError, Factor::parse(setting::orderCount, "100..100000"));
    }

    void keptRunsOfAMethodThatHasChangedAreFound() {
        Experiment kept = finished(small(), 2);
        QVERIFY(checkKeptRuns(kept, 2).remark.empty());
        for (auto& [run, values] : kept.results) {
            values[0] += kept.levelOf(run, 0) == 1 ? 0.01 : 0;
        }
        QVERIFY(checkKeptRuns(kept, 2).areOutdated);
    }

    void aSettingIsNotAveragedOverRunsInWhichItDoesNothing() {
        Experiment carts{
            {},
            &simulationKinds().front(),
            {Factor::parse(setting::batching, "single, fcfs"), Factor::parse(setting::cartOrders, "2, 8")},
            2};
        for (std::size_t run = 0; run < carts.runCount(); ++run) {
            const auto saved = static_cast<double>(carts.levelOf(run, 0) * (10 + 50 * carts.levelOf(run, 1)) +
                                                   carts.replicationOf(run));
            carts.results[run].assign(carts.kind->measures.size(), saved);
        }
        const std::vector<Effect> ofSize = effectsOf(carts, 0, std::array<std::size_t, 1>{1});
        QCOMPARE(ofSize[0].estimate.mean, 10.5);
        QCOMPARE(ofSize[1].estimate.mean, 60.5);
        QVERIFY_HAS(QString::fromStdString(verdictOn(carts, 0)),
                    QString::fromStdString(std::string(setting::cartOrders.label) + " matters most"));
    }

    void theAnovaIsThatOfTheTextbook() {
        const std::vector<AnovaRow> rows = anovaOf(batteries(), 0, Replications::Independent);
        QCOMPARE(rows.size(), 4U);
        const std::array<std::tuple<double, std::size_t, double>, 4> printed{
            {{10'683.72, 2, 7.91}, {39'118.72, 2, 28.97}, {9613.78, 4, 3.56}, {18'230.75, 27, 0}}};
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const auto [squares, freedom, f] = printed.at(row);
            QVERIFY(std::abs(rows[row].sumOfSquares - squares) < 0.005);
            QVERIFY(rows[row].freedom == freedom);
            QVERIFY(std::abs(rows[row].f.value_or(0) - f) < 0.005);
        }
        QVERIFY(std::abs(rows[0].p.value_or(1) - 0.0020) < 5e-5);
        QVERIFY(std::abs(rows[2].p.value_or(1) - 0.0186) < 5e-5);
    }

    void blocksTakeASeedsLuckOutOfTheError() {
        Experiment lucky = batteries();
        for (auto& [run, values] : lucky.results) {
            values[0] += 1000 * static_cast<double>(lucky.replicationOf(run));
        }
        QCOMPARE(anovaOf(lucky, 0).back().freedom, 24U);
        QVERIFY(std::abs(anovaOf(lucky, 0).back().sumOfSquares -
                         anovaOf(batteries(), 0).back().sumOfSquares) < 1e-4);
    }

    void anUnfinishedReplicationIsLeftOut() {
        Experiment experiment = batteries();
        experiment.results.erase(experiment.results.find(13), experiment.results.end());
        const std::vector<AnovaRow> rows = anovaOf(experiment, 0);
        QVERIFY(rows.size() == 3);
        QVERIFY(rows.back().freedom == 4);
        QCOMPARE(effectsOf(experiment, 0, std::array<std::size_t, 1>{1})[1].estimate.mean,
                 (34 + 136 + 174) / 3.0);
        experiment.results.erase(3);
        QVERIFY(anovaOf(experiment, 0).empty());
    }

    void effectsAreMeansWithTheirMostTypicalRun() {
        const std::vector<Effect> materials = effectsOf(batteries(), 0, std::array<std::size_t, 1>{0});
        QCOMPARE(materials[0].estimate.mean, 998.0 / 12);
        QCOMPARE(batteries().results.at(materials[0].typicalRun)[0], 82.0);
    }

    void threadsShardsAndResumingGiveTheSameRuns() {
        const Experiment whole = finished(small(), 1);
        QVERIFY(whole.isComplete());
        QVERIFY(finished(small(), 3).results == whole.results);
        const Experiment part = finished(small(), 2, {1, 5});
        QCOMPARE(part.results.size(), 3U);
        QVERIFY(finished(part, 2).results == whole.results);
        // With no moves only the orders count, and those are common to a replication.
        const std::size_t hours = whole.kind->measureCalled("hours");
        QVERIFY(whole.results.at(0)[hours] == whole.results.at(2)[hours]);
        QVERIFY(whole.results.at(0)[hours] != whole.results.at(6)[hours]);
    }

    void everyKindGivesAValueForEachMeasure() {
        const Scenario scenario = scenarioOf("order_count=300 iterations=2000 station_days=1 station_runs=1");
        for (const SimulationKind& kind : simulationKinds()) {
            const std::vector<double> values =
                kind.run(kind.id == Simulation::Hours
                             ? withSettings(scenario, settingsOf("item_side=10 slot_types=bin=*"))
                             : scenario,
                         {});
            QCOMPARE(values.size(), kind.measures.size());
            QVERIFY(std::ranges::all_of(values, [](double value) { return std::isfinite(value); }));
            // With no cut-off, no order is late.
            QVERIFY(values.at(kind.id == Simulation::CutOffs ? kind.measureCalled("mean_response_min") : 0) !=
                    0);
        }
    }

    void choicesCanBeTypedAsTheWindowNamesThem() {
        QCOMPARE(Factor::parse(setting::policy, "no moves, Gain (published), none").text(), "none, gain");
    }

    void badDesignsAreRefusedByName() {
        QVERIFY_THROWS_EXCEPTION(InputError, Factor::parse(setting::movesPerTour, "2, 2,"));
        QVERIFY_THROWS_EXCEPTION(InputError, Factor::parse(setting::policy, "gain, best"));
        Experiment experiment = small();
        experiment.factors = {Factor::parse(setting::products, "100, 5000")};
        try {
            finished(experiment, 1);
            QFAIL("5,000 SKUs do not fit");
        } catch (const InputError& error) {
            QVERIFY(QString(error.what())
                        .startsWith("With products 5000, replication 1: There are too few slots"));
        }
    }

    void tuningFindsWhatTryingEverythingFinds() {
        const Scenario scenario = scenarioOf("order_count=2000 starting_slots=random policy=none margin=40");
        const std::array factors{Factor::parse(setting::policy, "none, payback"),
                                 Factor::parse(setting::margin, "3, 15, 40")};
        const Tuning tuning = tune(scenario, factors, 2);
        Scenario earlier = scenario;
        earlier.settings.set(setting::orderCount, static_cast<int>(tuning.earlierOrders));
        const Experiment all =
            finished({earlier, simulationKinds().data(), {factors.begin(), factors.end()}, 1}, 2);
        const auto best =
            std::ranges::max_element(all.results, {}, [](const auto& run) { return run.second.front(); });
        QVERIFY(std::abs(tuning.earlier.withWinner - best->second.front()) < 1e-6);
        QCOMPARE(tuning.winner[setting::margin], all.scenarioOf(best->first).settings[setting::margin]);
        QVERIFY(tuning.isConfirmed);
        QVERIFY(tuning.later.withOwn == 0);
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 tune(scenario, std::array{Factor::parse(setting::orderSize, "2, 3")}, 1));
    }
};

RESLOT_SUITE(ExperimentsTest);

} // namespace reslot::test

#include "experiments_test.moc"
