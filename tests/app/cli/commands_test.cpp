#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class CommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QString layout_ = scratch_.write(
        "layout.json", R"({"aisles": 10, "bays": 20, "aisle_pitch": 3.6, "bay_width": 0.8, "end_gap": 0.8})");
    QString orders_ = scratch_.write(
        "orders.csv", "order,sku,quantity,date\nO7,A,1,2024-05-06\nO7,B,2,2024-05-06\nO8,A,-1,2024-05-07\n");
    QString slots_ = scratch_.write("slots.csv", "sku,location\na,01-05-R1\nB,02-03-L1\n");

private Q_SLOTS:
    void inspectCountsRowsOrdersAndDays() {
        const QJsonObject said = reslotCli("inspect % --json", {orders_}).json();
        QCOMPARE(QJsonArray({said["rows"], said["rows_kept"], said["orders"], said["skus"], said["first_day"],
                             said["last_day"]}),
                 QJsonArray({3, 2, 1, 2, "2024-05-06", "2024-05-06"}));
        QCOMPARE(said["left_out"][0]["rows"], 1);
        QVERIFY_HAS(reslotCli("inspect %", {orders_}).out, "orders.csv, row 4");
    }

    void evaluateWritesTheTourThatItCounts() {
        const Outcome outcome =
            reslotCli("evaluate --layout % --orders % --slots % --routing s-shape --tours % --json",
                      {layout_, orders_, slots_, scratch_.path("tours.jsonl")});
        QCOMPARE(outcome.json()["distance_m"].toDouble(), 40.8);
        QCOMPARE(outcome.json()["hours"].toDouble(), (40.8 / 0.75 + 36) / 3600);
        QVERIFY_HAS(outcome.err, "Left out: 1 row");
        QCOMPARE(
            scratch_.read("tours.jsonl"),
            R"({"distance_m":40.8,"moves":[],"orders":["O7"],"path":[[0,0],[0,16.8],[3.6,16.8],[3.6,0],[0,0]]})"
            "\n");
    }

    void simulateAddsUpToItsTours() {
        const QJsonObject said = reslotCli("simulate --example web-shop --order-count 1400 --tours % --json",
                                           {scratch_.path("tours.jsonl")})
                                     .json();
        double distance = 0;
        qsizetype moves = 0;
        for (const QByteArray& line : scratch_.read("tours.jsonl").trimmed().split('\n')) {
            const QJsonDocument tour = QJsonDocument::fromJson(line);
            distance += tour["distance_m"].toDouble();
            moves += tour["moves"].toArray().size();
        }
        QVERIFY(moves > 0);
        QCOMPARE(said["waves"], 400);
        QCOMPARE(said["policy"]["moves"].toInt(), moves);
        QCOMPARE(said["policy"]["distance_m"].toDouble(), distance);
        QCOMPARE(
            said["policy"]["hours"].toDouble(),
            (distance / 0.75 + 18 * said["policy"]["picks"].toDouble() + 36.0 * static_cast<double>(moves)) /
                3600);
    }

    void aSavedScenarioGivesTheSameBytes() {
        const QString path = scratch_.path("saved.json");
        const Outcome first = reslotCli("simulate --example in-route-study --order-count=300 "
                                        "--compare-solvers --generations 5 --seed 7 --save-scenario %",
                                        {path});
        QVERIFY_HAS(first.out, "Genetic gain below the exact one");
        QCOMPARE(reslotCli("simulate --scenario %", {path}).out, first.out);
        QVERIFY(reslotCli("simulate --scenario % --seed 8", {path}).out != first.out);
    }

    void badUsageEndsWithStatus2AndNothingOnStandardOutput() {
        for (const auto& [words, expected] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"", "Usage"},
                 {"reproduce nothing", "patterns"},
                 {"optimize --example kits", "--out is needed"},
                 {"fly", "no command 'fly'"},
                 {"simulate", "--orders"},
                 {"inspect", "at least one"},
                 {"inspect gone.csv", "gone.csv does not exist"},
                 {"simulate --example web-shop --polcy gain", "'--polcy'"},
                 {"simulate --example web-shop --warmup", "--warmup needs a value"},
                 {"simulate --example web-shop --warmup -1", "Warm-up"},
                 {"simulate --example web-shop stray", "'stray'"},
                 {"simulate --example shop", "web-shop"},
                 {"simulate --example web-shop --aisles 1 --json", "too few slots"},
                 {"simulate --example web-shop --tours no/such/folder/t.jsonl", "cannot be written"}}) {
            const Outcome outcome = reslotCli(words);
            QCOMPARE(std::pair(outcome.status, outcome.out), std::pair(2, QString()));
            QVERIFY_HAS(outcome.err, expected);
        }
    }

    void neverOverwritesAFileThatItReads() {
        const QByteArray before = scratch_.read("orders.csv");
        for (const char* words : {"simulate --orders % --tours %", "simulate --orders % --save-scenario %",
                                  "optimize --orders % --out %"}) {
            QVERIFY_HAS(reslotCli(words, {orders_, scratch_.path("./orders.csv")}).err, "would be lost");
        }
        QCOMPARE(scratch_.read("orders.csv"), before);
    }

    void optimizePlacesEverySkuInAPlanThatReadsBack() {
        const QString items = scratch_.write("items.csv", "sku\n=SUM(1)\n\"x,\"\"y\"\"\"\n'-1\n");
        const QString plan = scratch_.path("plan.csv");
        const QJsonObject said = reslotCli("optimize --layout % --orders % --slots % --items % --method "
                                           "search --iterations 3000 --out % --json",
                                           {layout_, orders_, slots_, items, plan})
                                     .json();
        QCOMPARE(said["skus"], 5);
        QCOMPARE(said["today_distance_m"].toDouble(), 40.8);
        QCOMPARE(said["distance_m"].toDouble(), 1.6);
        QVERIFY_HAS(scratch_.read("plan.csv"), "\n'=SUM(1),");
        QCOMPARE(
            reslotCli("optimize --layout % --orders % --slots % --items % --out % --method frequency --json",
                      {layout_, orders_, plan, items, scratch_.path("again.csv")})
                .json()["skus"],
            5);
        const QJsonObject played =
            reslotCli("simulate --layout % --orders % --slots % --plan % --policy none --json",
                      {layout_, orders_, slots_, plan})
                .json();
        QCOMPARE(played["walking_saved_m"].toDouble(), 39.2);
    }

    void compareMeasuresEveryMethodOnLaterOrders() {
        const QJsonObject said =
            reslotCli("compare --example kits --order-count 3000 --iterations 20000 --json").json();
        QCOMPARE(said["later_orders"], 900);
        QCOMPARE(said["plans"].toArray().size(), 16);
        QCOMPARE(said["plans"][1]["method"], "search");
        QCOMPARE(said["plans"][1]["saved_pct"].toDouble(),
                 100 * (1 - said["plans"][1]["later_m"].toDouble() / said["plans"][0]["later_m"].toDouble()));
        QVERIFY(said["plans"][1]["saved_pct"].toDouble() > said["plans"][2]["saved_pct"].toDouble());
    }

    void groupsListsWhatSellsTogether() {
        const QString baskets = scratch_.write("baskets.csv", "order,sku\n1,A\n1,B\n2,A\n2,B\n2,C\n3,A\n");
        QCOMPARE(
            reslotCli("groups % --json", {baskets}).json()["groups"],
            QJsonArray({QJsonObject({{"skus", QJsonArray({"A", "B"})}, {"orders", 2}, {"confidence", 1}})}));
    }

    void helpListsEverySettingAsAFlag() {
        QVERIFY_HAS(reslotCli("simulate --help-all").out,
                    "--moves-per-tour 4   (a whole number from 0 to 100)");
    }
};

RESLOT_SUITE(CommandsTest);

} // namespace reslot::test

#include "commands_test.moc"
