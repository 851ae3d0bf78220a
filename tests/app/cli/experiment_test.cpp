#include "core/io/documents/experiment_file.h"
#include "core/io/project/project_file.h"
#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class ExperimentTest : public QObject {
    Q_OBJECT

    static constexpr auto design = "experiment --order-count 300 --starting-slots random --replications 2 "
                                   "--vary policy=gain,payback moves-per-tour=1,4 --json ";

private Q_SLOTS:
    void mergedShardsAreOneExperiment() {
        const Scratch scratch;
        const QStringList shards{scratch.path("1.json"), scratch.path("2.json"), scratch.path("3.json")};
        for (int shard = 1; shard <= 3; ++shard) {
            QCOMPARE(reslotCli(design + QString("--shard %1/3 --runs ").arg(shard) + '%', {shards[shard - 1]})
                         .status,
                     0);
        }
        const Outcome whole = reslotCli(QString(design) + "--out %", {scratch.path("whole.csv")});
        QCOMPARE(whole.json()["runs"].toArray().size(), 8);
        QCOMPARE(reslotCli("experiment --json --merge % % % --out %",
                           shards + QStringList{scratch.path("merged.csv")})
                     .out,
                 whole.out);
        QCOMPARE(scratch.read("merged.csv"), scratch.read("whole.csv"));
        QVERIFY(scratch.read("whole.csv").startsWith("run,replication,policy,moves_per_tour,hours_saved,"));
        QVERIFY_HAS(reslotCli("experiment --merge % %", shards).err, "2 are missing");

        // It goes on from a shard's runs, but only for the same experiment.
        QVERIFY_HAS(reslotCli(QString(design) + "--seed 2 --runs %", shards).err, "another experiment");
        QCOMPARE(reslotCli(QString(design) + "--runs %", shards).out, whole.out);
    }

    void badFlagsAreRefused() {
        for (const char* words : {"--shard 4/3 --runs x", "--shard 1/2", "--measure nothing",
                                  "--vary batch=1,2", "--vary policy=gain,none"}) {
            QCOMPARE(reslotCli(QString(design) + words).status, 2);
        }
    }

    void opensRunsOfFormatVersion1() {
        const QJsonObject json =
            reslotCli("experiment --json --merge %", {sample("runs-v1/runs.json")}).json();
        QVERIFY(json["complete"].toBool());
        QVERIFY(json["anova"].toArray().size() == 5);
        const Scratch scratch;
        QVERIFY(QFile::copy(sample("runs-v1/runs.json"), scratch.path("runs.json")));
        QCOMPARE(
            reslotCli(QString(design).replace("300", "200") + "--runs %", {scratch.path("runs.json")}).json(),
            json);
    }

    void resumesTheExperimentOfAProjectOfFormatVersion2() {
        const Project project = readProject(sample("project-v2/experiment.reslot"));
        QCOMPARE(project.experiments.at(0).results.size(), 3U);
        QVERIFY(project.experiments[0].base.orders == project.entries[0].scenario.orders);
        const QJsonObject json =
            reslotCli("experiment --json --project %", {sample("project-v2/experiment.reslot")}).json();
        QCOMPARE(json["runs"].toArray().size(), 4);
        QVERIFY_HAS(
            reslotCli("experiment --margin 5 --project %", {sample("project-v2/experiment.reslot")}).err,
            "as it was saved");
    }

    void tuneReportsTheLaterOrders() {
        const QJsonObject json = reslotCli("tune --example web-shop --order-count 2500 --moves-per-tour 0 "
                                           "--vary moves_per_tour=0,2 --json")
                                     .json();
        QVERIFY(json["confirmed"].toBool());
        QVERIFY(json["winner"]["moves_per_tour"] == 2);
    }

    void aLessonPrintsItsFigures() {
        const QJsonArray steps =
            reslotCli("lesson % --json", {sample("lesson-v1/lesson.json")}).json()["steps"].toArray();
        const int moves = reslotCli("simulate --example web-shop --move-seconds 90 --policy gain --json")
                              .json()
                              .value("policy")["moves"]
                              .toInt();
        QVERIFY_HAS(steps.at(1).toObject()["outcome"].toString(), QString("made %1 moves").arg(moves));
    }

    void runsAreNotTakenOverWhenAnotherSkuIsPinned() {
        const Scratch scratch;
        const auto runWith = [&](const QByteArray& items) {
            return reslotCli("experiment --order-count 300 --warmup 0 --replications 1 --vary "
                             "moves_per_tour=1,2 --items % --runs %",
                             {scratch.write("items.csv", items), scratch.path("runs.json")});
        };
        QCOMPARE(runWith("sku,pinned\nP001,yes\n").status, 0);
        QVERIFY_HAS(runWith("sku,pinned\nP002,yes\n").err, "another experiment");
    }
};

RESLOT_SUITE(ExperimentTest);

} // namespace reslot::test

#include "experiment_test.moc"
