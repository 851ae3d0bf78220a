#include "core/io/project/project_file.h"
#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QProcess>

#include <future>

namespace reslot::test {

class LoopTest : public QObject {
    Q_OBJECT

    static QString outputOf(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.start(program, arguments);
        return process.waitForFinished() ? QString::fromUtf8(process.readAllStandardOutput())
                                         : program + " did not run";
    }

    Scratch scratch_;
    QString log_ = scratch_.write("log.csv", MadeUpShop().exportOf(14));

private Q_SLOTS:
    void aProjectGoesFromItsSheetToATopUp() {
        MadeUpShop shop;
        const QString project = scratch_.path("site.reslot");
        const Outcome sheet =
            reslotCli("sheet --orders % --horizon-days 28 --out % --save-project % --json",
                      {scratch_.write("march.csv", shop.exportOf(14)), scratch_.path("first.csv"), project});
        QVERIFY2(sheet.status == 0, qPrintable(sheet.err));
        QVERIFY_HAS(sheet.err, "rest on guesses: the carts");
        QVERIFY_HAS(sheet.err, "--cart-orders 3");
        shop.carryOut(readProject(project).entries.at(0).scenario.sheets.at(0)->moves);
        shop.shiftDemand();
        const Outcome month = reslotCli(
            "follow-up --project % --add-orders % --out % --save-project % --json",
            {project, scratch_.write("april.csv", shop.exportOf(28)), scratch_.path("top-up.csv"), project});
        QVERIFY2(month.status == 0, qPrintable(month.err));
        QCOMPARE(month.json()["moves_made"], sheet.json()["moves"]);
        QCOMPARE(month.json()["promised_pct_range"], sheet.json()["walking_saved_pct_range"]);
        QVERIFY(month.json()["stale"].toBool());
        const Scenario kept = readProject(project).entries.at(0).scenario;
        QCOMPARE(kept.sheets.size(), 2U);
        QCOMPARE(kept.orders->orders.size(), 42U * MadeUpShop::ordersADay);
        QVERIFY_HAS(reslotCli("follow-up --project % --done all", {project}).out,
                    QStringLiteral("Moves made: %1 of %1").arg(kept.sheets[1]->moves.size()));
        QVERIFY_HAS(reslotCli("follow-up --project % --done nothing", {project}).err,
                    "does not move 'nothing'");
    }

    void theSummaryAndTheSheetGiveOneFigure() {
        const Outcome summary =
            reslotCli("summary --orders % --currency EUR --case % --json", {log_, scratch_.path("case.pdf")});
        QCOMPARE(summary.json()["options"][1]["net_hours_range"],
                 reslotCli("sheet --orders % --json", {log_}).json()["net_hours_range"]);
        const QString text = outputOf("pdftotext", {scratch_.path("case.pdf"), "-"}).simplified();
        QVERIFY_HAS(text, summary.json()["recommendation"].toString().left(30));
        QVERIFY_HAS(text, "EUR");
    }

    void aProgrammeGoesFromItsReportToItsFollowUp() {
        MadeUpShop shop;
        const QString project = scratch_.path("programme.reslot");
        const Outcome summary =
            reslotCli("summary --orders % --confirmed carts --with-top-ups on --top-up-days 7 --hourly-wage "
                      "18,50 --growth -10 --site-name Leeds "
                      "--case % --calendar % --out % --save-project % --json",
                      {scratch_.write("may.csv", shop.exportOf(35)), scratch_.path("report.pdf"),
                       scratch_.path("days.csv"), scratch_.path("now.csv"), project});
        QVERIFY2(summary.status == 0, qPrintable(summary.err));
        const QJsonValue together = summary.json()["options"].toArray().last();
        QCOMPARE(summary.json()["recommended"], together["id"]);
        QCOMPARE(together["parts"][0]["id"], "batching");
        QCOMPARE(together["every_days"], 7);
        QCOMPARE(together["net_money_range"][0].toDouble(), 18.5 * together["net_hours_range"][0].toDouble());
        QCOMPARE(scratch_.read("days.csv").count("Top-up"), 12);
        const QString report = outputOf("pdftotext", {scratch_.path("report.pdf"), "-"}).simplified();
        for (const QString& words :
             {QString("Leeds"), QString("Hours saved a year"), QString("Open assumptions"),
              summary.json().value("backtest")["verdict"].toString()}) {
            QVERIFY_HAS(report, words);
        }

        const Outcome followed = reslotCli("follow-up --project % --done all --json", {project});
        const QJsonValue programme = followed.json()["programme"];
        QCOMPARE(followed.json()["moves_made"], together["first_moves"]);
        QCOMPARE(programme["promised_net_hours_range"], together["net_hours_range"]);
        QCOMPARE(programme["next_top_up"], "2025-04-12");
    }

    void twoExportsThatAreAddedAtOnceAreBothKept() {
        MadeUpShop shop;
        const QString project = scratch_.path("both.reslot");
        reslotCli("sheet --orders % --max-moves 5 --out % --save-project %",
                  {scratch_.write("a.csv", shop.exportOf(5)), scratch_.path("m.csv"), project});
        std::vector<std::future<Outcome>> runs;
        for (const QString& file :
             {scratch_.write("b.csv", shop.exportOf(2)), scratch_.write("c.csv", shop.exportOf(3))}) {
            runs.push_back(std::async(std::launch::async, [=] {
                return reslotCli("follow-up --project % --add-orders % --save-project %",
                                 {project, file, project});
            }));
        }
        for (std::future<Outcome>& run : runs) {
            QCOMPARE(run.get().status, 0);
        }
        QCOMPARE(readProject(project).entries.at(0).scenario.orders->orders.size(),
                 10U * MadeUpShop::ordersADay);
    }

    void whatTheTextWarnsOfIsAmongTheNotes() {
        const Outcome summary = reslotCli("summary --orders % --seconds 0.001 --json", {log_});
        const QString notes = summary.json()["notes"].toVariant().toStringList().join(u' ');
        for (const char* warning : {"Time ran out", "is a projection", "Fit is unchecked"}) {
            QVERIFY_HAS(notes, warning);
        }
    }

    void aFlagIsAnAnswerEvenAtItsDefault() {
        const Outcome outcome = reslotCli("operation --orders % --routing s-shape", {log_});
        QVERIFY_HAS(outcome.out, "S-shape (your answer)");
        QVERIFY(!outcome.err.contains("the routing"));
        QVERIFY_HAS(reslotCli("calibrate --orders %", {log_}).out, "--routing return");
        QVERIFY_HAS(reslotCli("data --orders % --sku s0", {log_}).out, "Ordered with S0");
    }

    void barcodesReadBackFromThePdf() {
        const QStringList skus{"0017-a/b", "Größe 1", "A-VERY-LONG-CODE-THAT-HAS-NO-ROOM-AS-BARS"};
        const QString slotList =
            QStringLiteral(
                "sku,location,quantity\n%1,01-20-L1,7\n%2,01-19-L1,8\n%3,01-18-L1,9\nZ,01-01-R1,1\n")
                .arg(skus[0], skus[1], skus[2]);
        QString orders = "order,sku\n";
        for (int order = 0; order < 60; ++order) {
            orders += QStringLiteral("%1,%2\n").arg(order).arg(skus[order % 3]);
        }
        const Outcome outcome = reslotCli("sheet --orders % --slots % --max-moves 3 --out % %",
                                          {scratch_.write("orders.csv", orders.toUtf8()),
                                           scratch_.write("slots.csv", slotList.toUtf8()),
                                           scratch_.path("moves.pdf"), scratch_.path("moves.csv")});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        outputOf("pdftoppm",
                 {"-r", "300", "-png", "-singlefile", scratch_.path("moves.pdf"), scratch_.path("page")});
        const QStringList read =
            outputOf("zbarimg", {"--quiet", "--raw", "--nodbus", scratch_.path("page.png")}).split(u'\n');
        for (const QString& code : skus + QStringList{"01-20-L1", "01-19-L1", "01-18-L1"}) {
            QVERIFY2(read.contains(code), qPrintable(code + " is not among " + read.join(", ")));
        }
        const QString text = outputOf("pdftotext", {scratch_.path("moves.pdf"), "-"}).simplified();
        QVERIFY_HAS(text, "Units carried: 24");
        QVERIFY_HAS(text, "Checked by");
    }

    void movesAreWrittenAsEachSystemWantsThem() {
        const QString orders = scratch_.write("one.csv", "order,sku\n1,A\n2,A\n3,A\n4,A\n");
        const QString slotList = scratch_.write("stock.csv", "sku,location,quantity\nA,01-09-L1,12\n");
        const auto exported = [&](const QString& form) {
            const Outcome outcome =
                reslotCli("sheet --orders % --slots % --max-moves 1 --site-code MAIN --template % --export %",
                          {orders, slotList, form, scratch_.path("wms.csv")});
            return outcome.status == 0
                       ? QString(scratch_.read("wms.csv")).replace("-R1", "-L1").section(u'\n', 1)
                       : outcome.err;
        };
        QCOMPARE(exported("erpnext"), "Material Transfer,MAIN,A,12,01-09-L1,01-01-L1\n");
        QCOMPARE(exported("business-central").section(u',', 1), "RESLOT,A,,,01-09-L1,,01-01-L1,12,\n");
        QVERIFY_HAS(exported("odoo"), "MAIN,01-09-L1,01-01-L1,Reslot 20");
        QCOMPARE(exported(scratch_.write("own.csv", "Art;Ziel;Typ\r\n{sku};W/{to};UM\r\n")),
                 "A;W/01-01-L1;UM\n");
        QVERIFY_HAS(exported(scratch_.write("own.csv", "a,b\n{sku},{target}\n")), "own.csv, row 2: 'target'");
    }

    void generatedOrdersAreMarkedOnEveryExport() {
        const Outcome outcome = reslotCli(
            "sheet --locations % --order-count 200 --max-moves 2 --out % % --case %",
            {scratch_.write("locations.csv", "location\nA-1-1\nA-2-1\nA-9-1\nB-1-1\nB-9-1\nC-9-1\n"),
             scratch_.path("g.csv"), scratch_.path("g.pdf"), scratch_.path("c.pdf")});
        for (const QString& text : {outcome.err, QString(scratch_.read("g.csv")),
                                    outputOf("pdftotext", {scratch_.path("g.pdf"), "-"}),
                                    outputOf("pdftotext", {scratch_.path("c.pdf"), "-"})}) {
            QVERIFY_HAS(text.simplified(), "are generated");
        }
    }
};

RESLOT_SUITE(LoopTest);

} // namespace reslot::test

#include "loop_test.moc"
