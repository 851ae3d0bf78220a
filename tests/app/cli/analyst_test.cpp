#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QJsonArray>

namespace reslot::test {

class AnalystTest : public QObject {
    Q_OBJECT

    static QByteArray bytesOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    /// Over the rows that begin so. The columns before it must hold no commas.
    static double sumOf(const QString& path, const QString& column, const QString& start = {}) {
        const QStringList rows =
            QString::fromUtf8(bytesOf(path)).remove(u'\r').split(u'\n', Qt::SkipEmptyParts);
        const qsizetype place = rows.front().split(u',').indexOf(column);
        double sum = 0;
        for (const QString& row : rows.mid(1)) {
            if (row.startsWith(start)) {
                sum += column.isEmpty() ? 1 : row.split(u',').value(place).toDouble();
            }
        }
        return sum;
    }

private Q_SLOTS:
    void theRawTablesAddUpToTheRunsTotals_data() {
        QTest::addColumn<QString>("flags");
        QTest::newRow("single orders") << "--example web-shop";
        QTest::newRow("carts and refills")
            << "--example mixed-racks --policy payback --batching savings --cart-orders 4";
        QTest::newRow("zones") << "--example three-zones";
    }

    void theRawTablesAddUpToTheRunsTotals() {
        QFETCH(QString, flags);
        const Scratch scratch;
        const QStringList paths{scratch.path("w.csv"), scratch.path("t.csv"), scratch.path("p.csv"),
                                scratch.path("m.csv")};
        const Outcome run = reslotCli(
            "simulate --json --order-count 1500 --waves % --tour-rows % --pick-rows % --move-rows % " + flags,
            paths);
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QCOMPARE(sumOf(paths[0], {}), run.json()["waves"].toDouble());
        for (const QString side : {"baseline", "policy"}) {
            const QJsonObject total = run.json()[side].toObject();
            QVERIFY(total["distance_m"].toDouble() > 0);
            QVERIFY(std::abs(sumOf(paths[0], side + "_m") - total["distance_m"].toDouble()) < 0.01);
            QVERIFY(std::abs(sumOf(paths[0], side + "_s") / 3600 - total["hours"].toDouble()) < 1e-4);
            QVERIFY(std::abs(sumOf(paths[1], "distance_m", side) - total["distance_m"].toDouble()) < 0.01);
            QCOMPARE(sumOf(paths[2], {}, side), sumOf(paths[0], side + "_picks"));
            QCOMPARE(sumOf(paths[3], {}, side), total["moves"].toDouble());
        }
    }

    void generatedOrdersCanBeReadBack() {
        const Scratch scratch;
        for (const QString& path : {scratch.path("orders.csv"), scratch.path("orders.xlsx")}) {
            QCOMPARE(
                reslotCli("simulate --example web-shop --order-count 1200 --order-rows %", {path}).status, 0);
            const QJsonObject read = reslotCli("inspect --json %", {path}).json();
            QCOMPARE(read["orders"].toInt(), 1200);
            QCOMPARE(read["picks"].toDouble(), sumOf(scratch.path("orders.csv"), {}));
        }
    }

    void aPlanFromAFileScoresLikeTheMethodThatMadeIt() {
        const Scratch scratch;
        const QString flags = " --json --example web-shop --order-count 1500 ";
        const QStringList files{scratch.path("a.csv"), scratch.path("b.csv")};
        QCOMPARE(reslotCli("optimize --method random --out %" + flags, {files[0]}).status, 0);
        QCOMPARE(reslotCli("optimize --method frequency --out %" + flags, {files[1]}).status, 0);
        const Outcome compared = reslotCli("compare --methods random --plan % %" + flags, files);
        const QJsonArray plans = compared.json()["plans"].toArray();
        QCOMPARE(plans.size(), 4);
        QCOMPARE(plans[1]["file"].toString(), "a.csv");
        QCOMPARE(plans[1]["later_m"], plans[3]["later_m"]);
        QVERIFY(plans[2]["later_m"].toDouble() < plans[1]["later_m"].toDouble());
        QVERIFY_HAS(compared.err, "b.csv was made elsewhere");
    }

    void scenariosAreComparedByTheirWorkAndNotTheirSavings() {
        const Scratch scratch;
        const QStringList project{scratch.path("two.reslot")};
        const QString common = "simulate --json --example web-shop --order-count 2500 ";
        const QJsonObject moves = reslotCli(common + "--save-project % Moves", project).json();
        const QJsonObject carts =
            reslotCli(common + "--policy none --batching fcfs --cart-orders 6 --save-project % Carts",
                      project)
                .json();
        QVERIFY(moves["hours_saved"].toDouble() > carts["hours_saved"].toDouble());
        const QJsonObject both = reslotCli("project --json %", project).json();
        QVERIFY_HAS(both["verdict"].toString(), "'Carts' takes the least work");
        const double more = carts["policy"]["hours"].toDouble() - moves["policy"]["hours"].toDouble();
        QVERIFY(std::abs(both["scenarios"][1]["hours_more"].toDouble() - more) < 1e-6);
        QVERIFY(both["scenarios"][1]["hours_more_margin"].toDouble() > 0);
        QCOMPARE(
            reslotCli(
                common +
                    "--order-count 5000 --policy none --batching fcfs --cart-orders 6 --save-project % Twice",
                project)
                .status,
            0);
        const QJsonObject three = reslotCli("project --json %", project).json();
        QVERIFY_HAS(three["verdict"].toString(), "different orders");
        QVERIFY(three["scenarios"][2]["hours_more"].toDouble() < 0);
    }

    void outdatedRunsAreMadeAgainAndKeptAside() {
        const Scratch scratch;
        const QStringList runs{scratch.path("runs.json")};
        const QString design = "experiment --json --example web-shop --order-count 1200 --vary "
                               "moves_per_tour=1..2 --replications 2 ";
        const QJsonObject fresh = reslotCli(design + "--runs %", runs).json();
        QJsonObject file = QJsonDocument::fromJson(bytesOf(runs[0])).object();
        QJsonObject first = file.value("runs")[0].toObject();
        first["hours_saved"] = 99;
        file["runs"] = QJsonArray{first};
        scratch.write("runs.json", QJsonDocument(file).toJson());
        const Outcome resumed = reslotCli(design + "--runs %", runs);
        QVERIFY_HAS(resumed.err, "A method has changed");
        QCOMPARE(resumed.json()["runs"], fresh["runs"]);
        QCOMPARE(bytesOf(runs[0] + ".old"), QJsonDocument(file).toJson());
    }

    void everyCommandsHelpFitsOnAScreen() {
        const QStringList commands = reslotCli("--complete").out.split(u'\n', Qt::SkipEmptyParts);
        QVERIFY(commands.contains("sheet"));
        for (const QString& command : commands) {
            const QString help = reslotCli(command + " --help").out;
            QVERIFY2(help.count(u'\n') <= 40, qPrintable(help));
        }
        QVERIFY_HAS(reslotCli("sheet --help").out, "--max-moves");
        const QString found = reslotCli("sheet --help cart").out;
        QVERIFY(found.contains("--cart-orders") && !found.contains("--seed"));
    }

    void theShellIsToldOfCommandsFlagsAndChoices() {
        QCOMPARE(reslotCli("--complete simu").out, "simulate\n");
        QCOMPARE(reslotCli("--complete simulate --pick-r").out, "--pick-rows\n");
        QCOMPARE(reslotCli("--complete simulate --policy pay").out, "payback\n");
        QCOMPARE(reslotCli("--complete simulate --orders ex").out, "");
    }
};

RESLOT_SUITE(AnalystTest);

} // namespace reslot::test

#include "analyst_test.moc"
