#include "tests/core/io/importing.h"
#include "tests/support/suite.h"

namespace reslot::test {

/// Rows that are not picks, and how each decision about them is told and undone.
class RowDecisionsTest : public QObject {
    Q_OBJECT

    static OrderImport importOfFiles(const QByteArrayList& files, const QString& choices = {}) {
        const Scratch scratch;
        QStringList paths;
        for (const QByteArray& bytes : files) {
            paths.append(scratch.write(QStringLiteral("%1.csv").arg(paths.size() + 1), bytes));
        }
        return readOrders(paths, readingOf(choices));
    }

private Q_SLOTS:
    void eachDecisionIsToldAndCanBeUndone_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("decided");
        QTest::addColumn<QString>("note");
        QTest::addColumn<QString>("undo");
        QTest::addColumn<QString>("undone");
        const auto row = [](const char* name, const QByteArray& table, const QStringList& rest) {
            QTest::newRow(name) << table << rest[0] << rest[1] << rest[2] << rest[3];
        };
        row("cancelled", "order,sku,Status\n1,A,Storniert\n2,B,Partially cancelled\n",
            {"B", "1 row with a cancellation under 'Status'", "skip_cancelled=false", "A, B"});
        row("cancelled in the first row", "order,sku,Cancelled at\n1,A,2025-03-14\n1,B,\n2,C,\n",
            {"C", "2 rows with a cancellation", "skip_cancelled=false", "A B, C"});
        row("types", "order,sku,Activity\n1,A,Transfer pick\n2,B,Put-away\n3,C,Sales Return\n4,D,Transfer\n",
            {"A", "3 rows with something other than a pick", "skip_other_types=false", "A, B, C, D"});
        row("ledger", "order,sku,qty\n1,A,-2\n2,B,-1\n3,C,50\n",
            {"A*2, B", "as in a stock ledger", "pick_sign=positive", "C*50"});
        row("number in the first row", "order,sku,date\n1,A,2025-03-14\n,B,\n2,C,2025-03-15\n",
            {"A B, C", "continue the order above", "fill_orders=false", "A, C"});
        row("numbers that start again",
            "order,sku,date\n" + numberedRows(3, "%1,A,2025-03-14") + numberedRows(3, "%1,B,2025-03-15"),
            {"A, A, A, B, B, B", "different days", "split_orders_by_day=false", "A B, A B, A B"});
        row("stray year", "order,sku,date\n0,Z,2015-03-01\n" + numberedRows(10, "%1,A,2025-03-%1"),
            {QString("A, ").repeated(9) + 'A', "the date 2015-03-01 lies far", "skip_stray_dates=false",
             "Z" + QString(", A").repeated(10)});
    }

    void eachDecisionIsToldAndCanBeUndone() {
        QFETCH(QByteArray, table);
        QFETCH(QString, decided);
        QFETCH(QString, note);
        QFETCH(QString, undo);
        QFETCH(QString, undone);
        const OrderImport import = importOf(table);
        QCOMPARE(spelled(import.source.orders), decided);
        QVERIFY_HAS(joined(import.source.notes), note);
        QCOMPARE(import.decisions.size(), 1U);
        QCOMPARE(toQt((*import.decisions.begin())->key), undo.section(u'=', 0, 0));
        QCOMPARE(ordersIn(table, undo), undone);
        std::size_t accountedFor = import.rowsKept;
        std::ranges::for_each(import.leftOut, [&](const LeftOut& reason) { accountedFor += reason.rows; });
        QCOMPARE(accountedFor, import.rows);
    }

    void leavesAloneWhatOnlyLooksLikeIt() {
        QCOMPARE(ordersIn("order,sku,Order Type,Product Type,Cancel Date\n1,A,Replenishment,Scrap "
                          "book,2025-04-01\n2,B,Web,Toy,\n"),
                 "A, B");
        QCOMPARE(ordersIn("order,sku,Type\n1,A,Purchase\n2,B,Purchase\n"), "A, B");
        // Here every line has its number, so an empty one is nobody's.
        QCOMPARE(ordersIn("order,sku\n1,A\n1,B\n,C\n"), "A B");
        QCOMPARE(ordersIn("order,sku,date\n1,A,2025-03-14\n,B,2025-03-20\n"), "A");
        QCOMPARE(importOf("order,sku,date\n" + numberedRows(20, "%1,A,2025-03-14") + "20,B,2025-03-15\n")
                     .source.orders.size(),
                 20U);
        QCOMPARE(importOf("order,sku,date\n" + numberedRows(20, "%1,A,2024-03-14") +
                          numberedRows(20, "N%1,A,2025-03-14"))
                     .rowsKept,
                 40U);
    }

    void aStrayOrEmptyDateGivesWayToTheOrdersOwn() {
        const OrderImport import =
            importOf("order,sku,date\n1,Z,2015-03-01\n2,Y,00.00.0000\n77,X,0000-00-00\n" +
                     numberedRows(10, "%1,A,2025-03-%1"));
        QCOMPARE(isoDay(import.source.orders.time(0).value()).value(), "2025-03-01");
        QVERIFY(spelled(import.source.orders).startsWith("Z A, Y A, A"));
        QVERIFY(!import.source.orders.catalog().find("x"));
        QVERIFY_HAS(joined(import.source.notes), "1 row with no date, in orders.csv, row 4");
    }

    void countsOnceWhatTwoExportsShare() {
        const QByteArrayList files{"order,sku\n1,A\n2,B\n2,B\n", "order,sku\n2,B\n2,B\n2,C\n3,D\n"};
        QCOMPARE(spelled(importOfFiles(files).source.orders), "A, B*2 C, D");
        QCOMPARE(importOfFiles(files).rowsKept, 5U);
        QCOMPARE(spelled(importOfFiles(files, "skip_overlap=false").source.orders), "A, B*4 C, D");
        QCOMPARE(
            spelled(
                importOfFiles({"order,sku\n1,A\n2,B\n3,C\n", "order,sku\n1,A\n2,D\n3,E\n"}).source.orders),
            "A, B, C, A, D, E");
    }

    void leavesOutAFewBadRowsButNotMany() {
        const QByteArray good = "order,sku,qty\n" + numberedRows(20, "%1,A,1");
        QVERIFY_HAS(
            notesOn(good + "21,B,two\n22,B,1,1\n"),
            "2 rows with a cell that cannot be read, beginning with orders.csv, row 22: the quantity 'two'");
        QVERIFY_HAS(refusalOf([&] { importOf(good + "21,B,two\n", "skip_bad_rows=false"); }),
                    "row 22: the quantity 'two'");
        QVERIFY_HAS(refusalOf([&] { importOf(good + numberedRows(9, "N%1,5.0123%1E+12,1")); }),
                    "rounded the code '5.01231E+12'");
        QVERIFY_HAS(notesOn(good + numberedRows(20, "%1,,1")), "20 rows with no SKU");
    }

    void whatADatabaseWritesForNothingIsNoCode() {
        QCOMPARE(ordersIn("order,sku,qty\n1,A,\n1,NULL,\nNULL,B,\n1.001E+03,C,\n"), "A, C");
    }

    void filtersByAnyColumn() {
        const QByteArray table =
            "order,sku,Site,Channel\n1,A,Köln,web\n1,B,,\n2,C,Leeds,web\n3,D,Lyon,test\n";
        QCOMPARE(ordersIn(table, "only=site=KÖLN"), "A B");
        QCOMPARE(ordersIn(table, "only=Site=L*|Köln, Channel=web"), "A B, C");
        QCOMPARE(ordersIn(table, "without=Site=Köln, 4=test"), "C");
        QVERIFY_HAS(refusalOf([&] { importOf(table, "only=Plant=1"); }), "no column 'Plant' to filter by");
        QVERIFY_HAS(refusalOf([&] { importOf(table, "only=Leeds"); }), "has no '='");
    }

    void losesNoRowBetweenPiecesThatAreReadSideBySide() {
        // Nearly every line end lies within quotes or an order, so the pieces begin badly.
        QByteArray table = "order,sku,Status,description,date,location\r\n";
        for (int order = 0; order < 30'000; ++order) {
            table += QStringLiteral(
                         "%1,S%2,%3,\"a\n1,\"\"b\",2025-03-%4,A-%2\r\n,T%5,,,,\r\n,U,,,,B-%5\r\n,V,,,,\r\n")
                         .arg(order * 7 % 30'011)
                         .arg(order % 97)
                         .arg(order % 5 == 0 ? "void" : "open")
                         .arg(order % 28 + 1)
                         .arg(order % 13)
                         .toUtf8();
        }
        table += "9,#REF!,open,,,\r\n";
        const OrderImport import = importOf(table);
        QCOMPARE(import.rows, 120'001U);
        QCOMPARE(import.source.orders.size(), 24'000U);
        for (std::size_t order = 0; order < import.source.orders.size(); ++order) {
            QCOMPARE(import.source.orders.lines(order).size(), 4U);
        }
        QVERIFY_HAS(joined(import.source.notes), "orders.csv, row 120002: the 'sku' cell holds");
        QVERIFY_HAS(refusalOf([&] { importOf(table + "1,\"A\n"); }), "row 120003: a quote");
    }
};

RESLOT_SUITE(RowDecisionsTest);

} // namespace reslot::test

#include "row_decisions_test.moc"
