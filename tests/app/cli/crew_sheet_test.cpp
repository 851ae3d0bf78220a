#include "tests/app/cli/shell.h"
#include "tests/support/stocked_site.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

/// Sheets, worked through by a crew that keeps its own count.
class CrewSheetTest : public QObject {
    Q_OBJECT

    using Rows = QList<StockedSite::Row>;

    static Outcome onSite(const QString& command, const QStringList& files, const QStringList& more = {}) {
        return reslotCli(command.section(u' ', 0, 0) +
                             " --json --iterations 4000 --orders % --slots % --items % --locations % " +
                             command.section(u' ', 1),
                         files + more);
    }

    /// The first fault, or nothing.
    static QString workThrough(const Rows& steps, StockedSite& site) {
        for (const StockedSite::Row& step : steps) {
            if (const QString fault = site.carry(step); !fault.isEmpty()) {
                return "step " + step["step"] + ": " + fault;
            }
            if (!step["may_stop"].isEmpty() && !site.isTrolleyEmpty()) {
                return "the trolley is loaded after step " + step["step"];
            }
        }
        return {};
    }

    static void addSeeds(int count) {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= count; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

private Q_SLOTS:
    void aSheetAndItsBookingsLoseNoUnitAndOverfillNoSlot_data() { addSeeds(8); }

    void aSheetAndItsBookingsLoseNoUnitAndOverfillNoSlot() {
        QFETCH(int, seed);
        const Scratch scratch;
        StockedSite site(seed);
        const QStringList files = site.filesIn(scratch, 15);
        const Outcome made =
            onSite(QStringLiteral(
                       "sheet --max-moves 30 --max-facings %1 --pick-from %2 --out % --export % --template %")
                       .arg(1 + seed % 2)
                       .arg(seed % 4 == 0 ? "best" : "nearest"),
                   files,
                   {scratch.path("moves.csv"), scratch.path("booked.csv"),
                    scratch.write("form.csv", "sku,from,to,units\n{sku},{from},{to},{quantity}\n")});
        QVERIFY2(made.status == 0, qPrintable(made.err));
        StockedSite booked = site;
        const Rows steps = StockedSite::rowsOf(scratch.read("moves.csv"));
        QVERIFY(steps.size() > 10);
        QCOMPARE(steps.size(), made.json().value("steps").toInteger());
        QCOMPARE(workThrough(steps, site), QString());
        for (const StockedSite::Row& row : StockedSite::rowsOf(scratch.read("booked.csv"))) {
            QCOMPARE(booked.carry(row, false), QString());
        }
        QVERIFY(booked.units == site.units);
    }

    void everyPlanReadsBackWithItsHoursAndGetsASheet_data() { addSeeds(6); }

    void everyPlanReadsBackWithItsHoursAndGetsASheet() {
        QFETCH(int, seed);
        const Scratch scratch;
        StockedSite site(seed);
        QStringList files = site.filesIn(scratch, 8);
        const QString facings = QStringLiteral(" --max-facings %1").arg(1 + seed % 2);
        const Outcome made = onSite("optimize --out % --method " +
                                        QStringList{"search", "frequency", "fluid"}[seed % 3] + facings,
                                    files, {scratch.path("plan.csv")});
        QVERIFY2(made.status == 0, qPrintable(made.err));
        const Outcome sheet = onSite("sheet --plan % --out %" + facings, files,
                                     {scratch.path("plan.csv"), scratch.path("moves.csv")});
        QVERIFY2(sheet.status == 0, qPrintable(sheet.err));
        const Outcome today = onSite("evaluate", files);
        QCOMPARE(today.json().value("hours").toDouble(), made.json().value("today")["hours"].toDouble());
        files[1] = scratch.path("plan.csv");
        QCOMPARE(onSite("evaluate", files).json().value("hours").toDouble(),
                 made.json().value("work")["hours"].toDouble());

        Rows steps = StockedSite::rowsOf(scratch.read("moves.csv"));
        // Whole plans may want more reserve locations than this site has.
        steps.erase(std::ranges::find_if(steps,
                                         [](const StockedSite::Row& step) {
                                             return step["to"] == "RESERVE" || step["from"] == "NO STOCK";
                                         }),
                    steps.end());
        QVERIFY(steps.size() > 10);
        QCOMPARE(workThrough(steps, site), QString());
    }

    void eveningsFitAndCanBeDoneInAnyOrder() {
        const Scratch scratch;
        StockedSite site(3);
        const QJsonObject said =
            onSite("sheet --max-moves 40 --crew-size 2 --evening-hours 1.2 --out % %",
                   site.filesIn(scratch, 15), {scratch.path("moves.csv"), scratch.path("moves.pdf")})
                .json();
        const QJsonArray parts = said["parts"].toArray();
        QVERIFY(parts.size() > 2);
        double hours = 0;
        for (const auto& part : parts) {
            QVERIFY(part[u"person"].toInt() <= 2);
            QVERIFY(part[u"hours"].toDouble() <= 1.2 ||
                    QJsonDocument(said["notes"].toArray()).toJson().contains("at a stretch"));
            hours += part[u"hours"].toDouble();
        }
        QCOMPARE(hours, said["labour_hours"].toDouble());
        Rows steps = StockedSite::rowsOf(scratch.read("moves.csv"));
        std::ranges::stable_sort(steps, std::greater(),
                                 [](const StockedSite::Row& step) { return step["part"].toInt(); });
        QCOMPARE(workThrough(steps, site), QString());
        QVERIFY(scratch.read("moves.csv").contains(" cases"));
    }

    void aTopUpStartsFromWhatAPartlyFinishedSheetLeft_data() { addSeeds(4); }

    void aTopUpStartsFromWhatAPartlyFinishedSheetLeft() {
        QFETCH(int, seed);
        const Scratch scratch;
        StockedSite site(seed);
        onSite("sheet --max-moves 30 --sheet-parts 2 --out % --save-project %", site.filesIn(scratch, 15),
               {scratch.path("moves.csv"), scratch.path("site.reslot")});
        Rows steps = StockedSite::rowsOf(scratch.read("moves.csv"));
        const qsizetype undone =
            steps.removeIf([](const StockedSite::Row& step) { return step["part"] == "2"; });
        QVERIFY(undone > 0);
        QCOMPARE(workThrough(steps, site), QString());
        const Outcome followed =
            reslotCli("follow-up --json --project % --add-orders % --out %",
                      {scratch.path("site.reslot"), scratch.write("april.csv", site.picksOf(60, 24)),
                       scratch.path("top-up.csv")});
        QVERIFY2(followed.status == 0, qPrintable(followed.err));
        const QJsonObject said = followed.json();
        const auto completed = std::ranges::count_if(steps, [](const StockedSite::Row& step) {
            return step["to"] != "STAGING" && step["action"] != "rest";
        });
        QCOMPARE(said["moves_made"].toInteger(), completed);
        QCOMPARE(said["replaced_moves"].toArray().size(), said["moves"].toArray().size() - completed);
        QVERIFY_HAS(followed.err, "Do not make those any more");
        const Rows more = StockedSite::rowsOf(scratch.read("top-up.csv"));
        QVERIFY(!more.isEmpty());
        QCOMPARE(workThrough(more, site), QString());
    }

    void aSheetReadsBackAsTheMovesThatWereIssued() {
        const Scratch scratch;
        StockedSite site(2);
        QStringList files = site.filesIn(scratch, 15);
        onSite("sheet --max-moves 30 --out % --save-project %", files,
               {scratch.path("moves.xlsx"), scratch.path("site.reslot")});
        const auto movesIn = [](const Outcome& outcome) {
            QStringList moves;
            for (const auto& move : outcome.json().value("moves").toArray()) {
                moves << move[u"sku"].toString() + ' ' + move[u"from"].toString() + '>' +
                             move[u"to"].toString();
            }
            return moves;
        };
        const QStringList issued =
            movesIn(reslotCli("follow-up --json --project %", {scratch.path("site.reslot")}));
        QVERIFY(issued.size() > 20);
        QCOMPARE(movesIn(onSite("follow-up --moves %", files, {scratch.path("moves.xlsx")})), issued);
    }

    void aSheetThatASpreadsheetChangedReadsBackOrSaysWhy() {
        const Scratch scratch;
        const QStringList files{
            scratch.write(
                "slots.csv",
                "sku,location\n0017,01-01-1\n4006381333931,01-02-1\nC,02-01-1\n,02-02-1\n,01-03-1\n"),
            scratch.write("orders.csv", "order,sku\n1,0017\n2,C\n3,4006381333931\n")};
        const auto follow = [&](const QByteArray& steps) {
            return reslotCli(
                "follow-up --json --slots % --orders % --moves %",
                files + QStringList{scratch.write("moves.csv", "step;sku;from;to;may_stop\r\n" + steps)});
        };
        const QJsonArray moves = follow("1;17;01-01-1;02-02-1;yes\r\n2;4,00638E+12;01-02-1;01-03-1;yes\r\n")
                                     .json()
                                     .value("moves")
                                     .toArray();
        QCOMPARE(moves[0][u"sku"].toString(), "0017");
        QCOMPARE(moves[1][u"sku"].toString(), "4006381333931");
        QVERIFY_HAS(follow("1;C;02.01.2001;02.02.2001;yes\r\n").err, "turned the code into a date");
    }

    void bookingsHaveTheTrueQuantitiesAndCodes() {
        const Scratch scratch;
        const QStringList files{
            scratch.write("slots.csv",
                          "sku,location,quantity,zone\n-5X,01-05-L1,2.5,Z1\nNONE,01-06-L1,0,Z1\n"),
            scratch.write("orders.csv", "order,sku\n1,-5X\n2,NONE\n3,-5X\n"),
            scratch.write("plan.csv", "sku,location\n-5X,01-01-L1\nNONE,01-02-L1\n")};
        const auto book = [&](const QString& form, const QString& name) {
            return reslotCli("sheet --slots % --orders % --plan % --site-code WH --export % --template " +
                                 form,
                             files + QStringList{scratch.path(name)})
                .err;
        };
        const QString notes = book("odoo", "odoo.csv");
        QVERIFY_HAS(notes, "no row: 'NONE'");
        QVERIFY_HAS(notes, "as formulas: '-5X'");
        const Rows rows = StockedSite::rowsOf(scratch.read("odoo.csv"));
        QCOMPARE(rows.size(), 1);
        QCOMPARE(rows[0]["move_ids/product_uom_qty"], "2.5");
        QCOMPARE(rows[0]["move_ids/location_dest_id"], "01-01-L1");
        QVERIFY(!rows[0]["move_ids/name"].isEmpty());
        book("business-central", "journal.csv");
        QCOMPARE(StockedSite::rowsOf(scratch.read("journal.csv")).at(0)["From Zone Code"], "Z1");
        QVERIFY_HAS(book("odoo-putaway", "rules.csv"), "Archive");
        QCOMPARE(StockedSite::rowsOf(scratch.read("rules.csv")).size(), 2);
        QVERIFY(!book("erpnext", "entries.xlsx").contains("apostrophe"));
    }

    void newSkusArePutAwayByTheirPicksAndSizes() {
        const Scratch scratch;
        const QStringList files{
            scratch.write("orders.csv",
                          "order,sku,date\n1,A,2025-03-01\n2,A,2025-03-02\n3,A,2025-03-03\n4,B,2025-03-07\n"),
            scratch.write("stock.csv", "sku,location,quantity\nA,K-1-1,5\nB,K-2-1,5\n"),
            scratch.write("items.csv", "sku,length_cm,width_cm,height_cm\nA,5,5,5\nB,5,5,5\n"),
            scratch.write("locations.csv",
                          "location,width_cm,depth_cm,height_cm\nK-1-1,30,30,30\nK-2-1,30,30,30\nK-3-1,30,30,"
                          "30\nK-5-1,30,30,30\nK-7-1,30,30,30\nK-9-1,90,90,90\n")};
        const QString arriving = scratch.write(
            "new.csv", "Item,Length (cm),Width (cm),Height (cm),Forecast Lines per Week,Similar "
                       "Item\nSLOW,1,1,1,0.1,\nLIKE-A,1,1,1,,a\nFAST,1,1,1,40,\nBULKY,60,60,60,90,\nHUGE,200,"
                       "200,200,1,\n");
        const Outcome outcome =
            onSite("put-away --new-items % --out %", files, {arriving, scratch.path("sheet.csv")});
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        QCOMPARE(
            outcome.json().value("new_slots").toObject(),
            QJsonObject({{"FAST", "K-3-1"}, {"LIKE-A", "K-5-1"}, {"SLOW", "K-7-1"}, {"BULKY", "K-9-1"}}));
        QVERIFY_HAS(outcome.out, "'HUGE'");
        const StockedSite::Row first = StockedSite::rowsOf(scratch.read("sheet.csv")).at(0);
        QCOMPARE(first["from"], "RECEIVING");
        QCOMPARE(first["units"], "all");
        QVERIFY_HAS(onSite("put-away", files).err, "No SKU is waiting");
    }
};

RESLOT_SUITE(CrewSheetTest);

} // namespace reslot::test

#include "crew_sheet_test.moc"
