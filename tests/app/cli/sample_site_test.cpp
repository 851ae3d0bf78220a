#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class SampleSiteTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itsLogShowsHowItWorks() {
        const QJsonObject found = reslotCli("calibrate --example sample-site --json").json();
        QVERIFY(std::abs(found["walking_speed"].toDouble() - 0.9) < 0.05);
        QVERIFY(std::abs(found["pick_seconds"].toDouble() - 14) < 1);
        QCOMPARE(found["cart_orders"].toInt(), 4);
    }

    void pickersCanMoveItsStockOnTheirWay() {
        const Outcome run = reslotCli("simulate --example sample-site --policy payback --json");
        QVERIFY(run.json()["policy"].toObject()["moves"].toInt() > 0);
        QVERIFY_HAS(run.err, "No figure here is that of a real warehouse");
    }

    void theGuessOnMovesNamesBothTimesThatAProgrammeMayUse() {
        QVERIFY_HAS(reslotCli("operation --example sample-site").out,
                    "for the crew 60 s a step, and 15 s a case; on a picker's way 36 s");
    }

    void aCartThatIsTooSmallIsNamedAsTheReasonForNoMoves() {
        const Outcome run = reslotCli("simulate --example sample-site --policy payback --cart-litres 20");
        QVERIFY_HAS(run.out, "most slots hold more than the 5 litres");
    }

    void itsNextMonthShowsMostOfTheMovesAsMade() {
        const Scratch scratch;
        const QString project = scratch.path("site.reslot");
        const QJsonArray files =
            reslotCli("sample-site --json --out %", {scratch.path("new folder")}).json()["files"].toArray();
        QCOMPARE(reslotCli("sheet --orders % --slots % --items % --locations % --max-moves 100 --iterations "
                           "20000 --out % --save-project %",
                           {files[0].toString(), files[1].toString(), files[2].toString(),
                            files[3].toString(), scratch.path("moves.csv"), project})
                     .status,
                 0);
        const QString month = reslotCli("sample-site --json --project % --out %", {project, scratch.path()})
                                  .json()["files"]
                                  .toArray()
                                  .first()
                                  .toString();
        const QJsonObject followed =
            reslotCli("follow-up --json --iterations 2000 --project % --add-orders %", {project, month})
                .json();
        QCOMPARE(followed["orders"].toInt(), 20 * 120);
        QVERIFY(followed["moves_open"].toInt() > 0 &&
                followed["moves_done"].toInt() > 3 * followed["moves_open"].toInt());
        QVERIFY(followed["hours_saved"].toDouble() > followed["hours_saved_margin"].toDouble());
    }

    void noMonthIsMadeUpForAnotherSite() {
        const Scratch scratch;
        reslotCli("simulate --orders % --save-project %",
                  {scratch.write("orders.csv", "order,sku\n1,A\n2,B\n"), scratch.path("own.reslot")});
        const Outcome refused =
            reslotCli("sample-site --project % --out %", {scratch.path("own.reslot"), scratch.path()});
        QCOMPARE(refused.status, 2);
        QVERIFY_HAS(refused.err, "only be made up for the sample site");
    }
};

RESLOT_SUITE(SampleSiteTest);

} // namespace reslot::test

#include "sample_site_test.moc"
