#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/own_export.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class ManagerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneCommandGoesFromAnExportToASheetAndACase() {
        const Scratch scratch;
        const QString orders = scratch.write("export.csv", ownExport());
        const Outcome outcome = reslotCli("sheet --orders % --exclude PORTO --max-moves 6 --out % --case %",
                                          {orders, scratch.path("moves.csv"), scratch.path("case.pdf")});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        QVERIFY_HAS(outcome.err, "4 aisles");
        QVERIFY(scratch.read("case.pdf").startsWith("%PDF"));
        QVERIFY_HAS(QString::fromUtf8(scratch.read("moves.csv")), "00029");
        QVERIFY_HAS(QString::fromUtf8(scratch.read("moves.csv")), "D-10-1");
    }

    void aLimitOnMovesHoldsAndThePlanReadsBack() {
        const Scratch scratch;
        const QString orders = scratch.write("export.csv", ownExport());
        const auto planWithin = [&](int moves) {
            reslotCli(QStringLiteral("optimize --orders % --exclude PORTO --out % --max-moves ") +
                          QString::number(moves),
                      {orders, scratch.path("plan.csv")});
            const QList<QByteArray> rows = scratch.read("plan.csv").split('\n');
            return QSet(rows.begin(), rows.end());
        };
        const QSet<QByteArray> today = planWithin(0);
        const qsizetype moved = (planWithin(4) - today).size();
        QVERIFY(moved >= 2);
        QVERIFY(moved <= 4);
        const Outcome sheet = reslotCli("sheet --orders % --exclude PORTO --plan % --save-plan %",
                                        {orders, scratch.path("plan.csv"), scratch.path("again.csv")});
        QVERIFY2(sheet.status == 0, qPrintable(sheet.err));
        QCOMPARE(scratch.read("again.csv"), scratch.read("plan.csv"));
    }

    void theFloorListsWhatBreaksItsRules() {
        const Scratch scratch;
        const Outcome outcome =
            reslotCli("floor --orders % --exclude PORTO --blocked D-10-1 --picture %",
                      {scratch.write("export.csv", ownExport()), scratch.path("floor.svg")});
        QVERIFY_HAS(outcome.out, "00029");
        QVERIFY(!outcome.out.contains("00028"));
        QVERIFY(scratch.read("floor.svg").contains("<svg"));
    }

    void aProjectOpensWithoutItsSources() {
        const Scratch scratch;
        const QString project = scratch.path("mine.reslot");
        const QString orders = scratch.write("export.csv", ownExport());
        const Outcome first =
            reslotCli("simulate --json --orders % --exclude PORTO --save-project %", {orders, project});
        QVERIFY2(first.status == 0, qPrintable(first.err));
        QVERIFY(QFile::remove(orders));
        const Outcome again = reslotCli("simulate --json --project %", {project});
        QVERIFY(first.json()["policy"].toObject()["distance_m"].toDouble() > 0);
        QCOMPARE(again.json()["policy"], first.json()["policy"]);
    }

    void badOutputsAreRefusedBeforeAnythingIsWritten() {
        const Scratch scratch;
        const QString orders = scratch.write("export.csv", ownExport());
        const QString first = scratch.path("moves.csv");
        for (const auto& [flag, name, cause] : {std::tuple("--save-plan", "./moves.csv", "two outputs"),
                                                std::tuple("--case", "case.xlsx", "only as .pdf"),
                                                std::tuple("--out", "moves.doc", "must end in"),
                                                std::tuple("--save-plan", "export.csv", "would be lost")}) {
            const Outcome outcome =
                reslotCli(QStringLiteral("sheet --orders % --exclude PORTO --out % ") + flag + " %",
                          {orders, first, scratch.path(name)});
            QVERIFY_HAS(outcome.err, cause);
            QVERIFY(outcome.status == 2);
            QVERIFY(!QFile::exists(first));
        }
    }

    void aSavedStudyReopensAsItWasRun() {
        const Scratch scratch;
        const QString orders = scratch.write("export.csv", ownExport());
        const QString project = scratch.path("p.reslot");
        const Outcome saved = reslotCli(
            "sheet --json --orders % --exclude PORTO --max-moves 2 --save-project %", {orders, project});
        QCOMPARE(reslotCli("sheet --json --project %", {project}).json()["moves"], saved.json()["moves"]);

        reslotCli("simulate --orders % --save-scenario %", {orders, scratch.path("s.json")});
        QVERIFY_HAS(reslotCli("evaluate --json --scenario %", {scratch.path("s.json")}).out,
                    "1 ordered SKU ('PORTO')");
        QVERIFY_HAS(reslotCli("evaluate --json --scenario % --exclude PORTO", {scratch.path("s.json")}).out,
                    "240 rows with a SKU that you excluded");
    }

    void itSaysWhenTimeRanOut() {
        const QString tooLittle = " --json --example web-shop --seconds 0.000001";
        QVERIFY_HAS(reslotCli("sheet" + tooLittle).out, "Time ran out");
        const Outcome compared = reslotCli("compare --methods cah,frequency" + tooLittle);
        QVERIFY_HAS(compared.out, "Time ran out before 'cah' had any plan");
        const QJsonArray plans = compared.json()["plans"].toArray();
        QCOMPARE(plans.size(), 3);
        QCOMPARE(plans[1]["later_m"], plans[2]["later_m"]);
        QVERIFY(!reslotCli("sheet --json --example web-shop --max-moves 3").out.contains("Time ran out"));
    }

    void aFlagWithNoEffectIsPointedOut() {
        const Scratch scratch;
        const Outcome outcome = reslotCli("evaluate --orders % --aisles 9 --products 5 --exclude POST",
                                          {scratch.write("export.csv", ownExport())});
        QVERIFY_HAS(outcome.err, "no effect from --products, --aisles.");
        QVERIFY_HAS(outcome.err, "No SKU matches 'POST'");
    }
};

RESLOT_SUITE(ManagerTest);

} // namespace reslot::test

#include "manager_test.moc"
