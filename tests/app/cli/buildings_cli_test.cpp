#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/own_export.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class BuildingsCliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSavedBuildingWalksAsItsGridDid() {
        const Scratch scratch;
        const QString grid = " --example two-blocks --order-count 300 --routing sequence --json";
        QCOMPARE(reslotCli("floor --save-building %" + grid, {scratch.path("site.json")}).status, 0);
        const QString flags = grid + " --orders % --slots %";
        const QStringList files{scratch.write("orders.csv", "order,sku\n1,A\n1,B\n2,B\n"),
                                scratch.write("slots.csv", "sku,location\nA,02-20-L1\nB,11-03-R2\n")};
        const QString layout = scratch.write(
            "grid.json",
            R"({"aisles": 13, "bays": 14, "blocks": 2, "levels": 3, "aisle_pitch": 3, "bay_width": 1, "end_gap": 1.5, "depot": {"aisle": 7}})");
        const double onGrid = reslotCli("evaluate --layout %" + flags, QStringList{layout} + files)
                                  .json()["distance_m"]
                                  .toDouble();
        QVERIFY(onGrid > 100);
        QCOMPARE(reslotCli("evaluate --layout %" + flags, QStringList{scratch.path("site.json")} + files)
                     .json()["distance_m"]
                     .toDouble(),
                 onGrid);
    }

    void pathsNameTheirStoreys() {
        const Scratch scratch;
        reslotCli("evaluate --example two-halls --order-count 520 --tours %", {scratch.path("tours.jsonl")});
        QVERIFY_HAS(QString(scratch.read("tours.jsonl")), "[2.2,5.8],[2.2,13.5,1]");
    }

    void whatIfTriesTheBestDepot() {
        const Scratch scratch;
        const QString orders = scratch.write("export.csv", ownExport());
        const Outcome best =
            reslotCli("what-if --best-depot --iterations 5000 --json --orders % --save-building %",
                      {orders, scratch.path("best.json")});
        QVERIFY2(best.json()["depot_saves_pct"].toDouble() > 20, qPrintable(best.err));
        const QJsonObject again = reslotCli("what-if --iterations 5000 --json --orders % --against %",
                                            {orders, scratch.path("best.json")})
                                      .json();
        QCOMPARE(again["todays_slots"]["walking_saved_pct"].toDouble(),
                 best.json()["depot_saves_pct"].toDouble());
        QCOMPARE(reslotCli("what-if --orders %", {orders}).status, 2);
    }

    void theSequenceListsEveryLocation() {
        const Scratch scratch;
        const Outcome outcome = reslotCli("sequence --example two-halls --iterations 300 --json --out %",
                                          {scratch.path("sequence.csv")});
        QVERIFY(outcome.json()["walking_saved_pct"].toDouble() > 0);
        QCOMPARE(scratch.read("sequence.csv").count('\n'), 1 + 1392);
    }

    void theDepotIsPlacedByItsAislesName() {
        const Scratch scratch;
        const QStringList orders{scratch.write("export.csv", ownExport())};
        QCOMPARE(reslotCli("evaluate --orders % --depot-at c", orders).out,
                 reslotCli("evaluate --orders % --depot-aisle 3", orders).out);
        QVERIFY_HAS(reslotCli("evaluate --orders % --depot-at Z", orders).err, "They run from A to D");
    }
};

RESLOT_SUITE(BuildingsCliTest);

} // namespace reslot::test

#include "buildings_cli_test.moc"
