#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class SizesCliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlanWithReserveAndFacingsMeasuresAsItSays() {
        const Scratch scratch;
        const QString flags = " --example mixed-racks --products 700 --order-count 1500 --warmup 0 "
                              "--aisle-pitch 4 --bay-width 1 "
                              "--max-facings 3 --iterations 20000 --json";
        const Outcome made = reslotCli("optimize --out %" + flags, {scratch.path("plan.csv")});
        QVERIFY2(made.status == 0, qPrintable(made.err));
        QVERIFY(scratch.read("plan.csv").contains(",RESERVE\n"));
        QVERIFY(scratch.read("plan.csv").count('\n') > 701);
        const QJsonObject measured =
            reslotCli("evaluate --slots %" + flags, {scratch.path("plan.csv")}).json();
        QVERIFY(measured["refills"].toInt() > 0);
        for (const QString key : {"refills", "reserve_picks", "hours"}) {
            QCOMPARE(measured[key].toDouble(), made.json().value("work")[key].toDouble());
        }
    }

    void facesAreListedShortestSupplyFirst() {
        const Scratch scratch;
        const Outcome outcome =
            reslotCli("faces --example mixed-racks --json --out %", {scratch.path("faces.csv")});
        const QJsonArray faces = outcome.json()["faces"].toArray();
        QCOMPARE(faces.size(), 600);
        QVERIFY(faces[0][u"days_of_supply"].toDouble() < faces[300][u"days_of_supply"].toDouble());
        QVERIFY(faces[0][u"minimum"].toInt() < faces[0][u"maximum"].toInt());
        QCOMPARE(scratch.read("faces.csv").count('\n'), 601);
        QVERIFY_HAS(reslotCli("faces --example kits").err, "need sizes");
    }

    void theSheetSaysWhatItKnowsOfFitAndStock() {
        const QString quick = " --order-count 1500 --max-moves 10 --iterations 3000";
        QVERIFY_HAS(reslotCli("sheet --example web-shop" + quick).out, "Fit is unchecked");
        const QString sized = reslotCli("sheet --example mixed-racks" + quick).out;
        QVERIFY_HAS(sized, "h of refilling");
        QVERIFY_HAS(sized, "takes 335 s a step");
        QVERIFY_HAS(reslotCli("sheet --example mixed-racks --move-seconds 36" + quick).out,
                    "takes 36 s a step");
    }
};

RESLOT_SUITE(SizesCliTest);

} // namespace reslot::test

#include "sizes_cli_test.moc"
