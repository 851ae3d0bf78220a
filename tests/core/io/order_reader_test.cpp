#include "core/io/import/order_reader.h"
#include "core/io/text/dates.h"
#include "core/io/text/reading_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QStringEncoder>

namespace reslot::test {

class OrderReaderTest : public QObject {
    Q_OBJECT

    static OrderImport imported(const QByteArray& bytes, const Settings& reading = {}) {
        const Scratch scratch;
        return readOrders({scratch.write("orders.csv", bytes)}, reading);
    }

    static QString read(const QByteArray& bytes, const Settings& reading = {}) {
        return spelled(imported(bytes, reading).source.orders);
    }

    static QByteArray encoded(const QString& text, const char* encoding) {
        return QStringEncoder(encoding).encode(text);
    }

private Q_SLOTS:
    void readsAFileAsPeopleSaveIt_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QString clean = "order,sku,quantity\n1,Café,2\n1,0017,1\n2,17,1200\n";
        const auto row = [](const char* name, const QString& text) { QTest::newRow(name) << text.toUtf8(); };
        row("clean", clean);
        row("byte-order mark", "\uFEFF" + clean);
        row("CRLF", QString(clean).replace("\n", "\r\n"));
        row("CR, none at the end", QString(clean).replace("\n", "\r").chopped(1));
        row("DOS end mark", clean + "\x1A");
        row("tabs", QString(clean).replace(",", "\t"));
        row("sep line", "sep=~\n" + QString(clean).replace(",", "~"));
        row("title and blanks", "Orders, week 3\n\n,,\n" + clean + "\n,,\n");
        row("totals", clean + "Total,,1203\n,,1203\n");
        row("header again", "order,sku,quantity\n1,Café,2\norder,sku,quantity\n1,0017,1\n2,17,1200");
        row("quoted and padded",
            "\"order\", \"sku\" ,\"quantity\"\n1 ,\" Café\u00A0\",2.0\n1,=\"0017\",1\n2,17,\"1,200\"\n");
        row("German",
            "Pos;Auftrags-Nr.;Artikelnummer;Menge (Stk)\n1;1;Café;2,0\n2;1;0017;0,5\n1;2;17;1.200\n");
        row("rows apart", "order,sku,quantity\n1,Café,1\n2,17,1200\n1,CAFÉ,1\n1,0017,1\n");
        row("long description", "order,sku,description,qty\n1,Café,\"a \"\"big\"\", two\nline "
                                "one\",2\n1,0017,7\" pot,1\n2,17,,1200\n");
        QTest::newRow("UTF-16") << encoded("\uFEFF" + clean, "UTF-16LE");
        QTest::newRow("UTF-16, no mark") << encoded(clean, "UTF-16BE");
        QTest::newRow("windows-1252") << encoded(clean, "windows-1252");
    }

    void readsAFileAsPeopleSaveIt() {
        QFETCH(QByteArray, bytes);
        const OrderImport import = imported(bytes);
        QCOMPARE(spelled(import.source.orders), "Café*2 0017, 17*1200");
        QCOMPARE(import.rows, import.rowsKept);
    }

    void readsAcrossThePiecesThatALargeFileComesIn() {
        // Rows of odd length put a piece's end inside every kind of character, quote and line end sooner or
        // later.
        QString text = "order,sku,description\r\n";
        for (int order = 0; order < 90'000; ++order) {
            text += QStringLiteral("%1,é商%2,\"a\r\n\"\"b\"\"\"\r\n").arg(order).arg(order % 7);
        }
        for (const char* encoding : {"UTF-8", "UTF-16LE"}) {
            const OrderImport import = imported(encoded("\uFEFF" + text, encoding));
            QCOMPARE(import.source.orders.size(), 90'000U);
            QCOMPARE(import.source.orders.catalog().size(), 7U);
        }
    }

    void aSkuIsNamedAsMostOfItsRowsNameIt() {
        const OrderImport import = imported("order,sku,description\n1,A,mailout\n2,A,Jumbo "
                                            "bag\n3,A,\n4,A,Jumbo bag\n5,A,Jumbo bag\n6,A,damaged\n");
        QCOMPARE(import.source.orders.catalog().description(SkuId(0)), "Jumbo bag");
    }

    void saysWhenItGuessedACodePageAndTakesOneThatIsGiven() {
        const QByteArray bytes = encoded("order,sku\n1,Łódź\n", "windows-1250");
        QVERIFY_HAS(toQt(imported(bytes).source.notes.at(0)), "not Unicode");
        QCOMPARE(read(bytes, Settings().set(setting::encoding, CodePage::CentralEuropean)), "Łódź");
    }

    void pointsOutAQuantityThatMayBeThousands() {
        QVERIFY(imported("order,sku,qty\n1,A,1.000\n2,A,0.250\n3,A,\"1,200\"\n").source.notes.empty());
        QVERIFY(imported("order,sku,qty\n1,A,1.200\n2,A,3.500\n").source.notes ==
                std::vector<std::string>{
                    "orders.csv, row 2: the quantity '1.200' was read as 2, and not as thousands."});
    }

    void mendsAStrayByteInUtf8() {
        const OrderImport import = imported("order,sku,Stück\n1,Tür,5\n2,Fu\xDF,2\n3,Tür,1\n");
        QCOMPARE(spelled(import.source.orders), "Tür*5, Fuß*2, Tür");
        QVERIFY_HAS(toQt(import.source.notes.at(0)), "UTF-8 but for 1 byte");
    }

    void tellsThreeDecimalsFromThousands() {
        QCOMPARE(read("order\tsku\tqty\n1\tA\t2,000\n2\tB\t1,000\n3\tC\t12,000\n"), "A*2, B, C*12");
        QCOMPARE(read("order\tsku\tqty\n1\tA\t2,000\n2\tB\t1 pcs\n3\tC\t12,000\n"), "A*2000, B, C*12000");
    }

    void readsAColumnOfTimesAsItIsWritten() {
        for (const auto& [late, early] :
             {std::pair("1515", "915"), std::pair("15.15.00", "09.15.00"), std::pair("15.15", "9.15"),
              std::pair("下午 3:15", "上午 9:15"), std::pair("1899-12-30 15:15", "1899-12-30 09:15")}) {
            const Orders orders =
                imported(QStringLiteral("order,sku,date,time\n1,A,2024-03-14,%1\n2,B,2024-03-14,%2\n")
                             .arg(late, early)
                             .toUtf8())
                    .source.orders;
            QCOMPARE(orders.time(0).value() % secondsPerDay, 9 * 3600 + 900);
            QCOMPARE(orders.time(1).value() - orders.time(0).value(), 6 * 3600);
        }
    }

    void countsWhatItLeavesOut() {
        const OrderImport import = imported("order,sku,quantity\n1,A,1\nC2,B,-1\n3,A,0\n");
        QCOMPARE(std::tuple(import.rows, import.rowsKept, import.source.orders.catalog().size()),
                 std::tuple(3U, 1U, 1U));
        QVERIFY(import.leftOut.at(0).examples ==
                std::vector<std::string>({"orders.csv, row 3", "orders.csv, row 4"}));
    }

    void runsOrdersByTheirEarliestTime() {
        QCOMPARE(
            read("order,sku,time\n1,A,2024-03-02 10:00\n2,B,2024-03-01\n3,C,2024-03-01\n1,D,2024-02-01\n"),
            "A D, B, C");
        QCOMPARE(read("order,sku,date,time\n1,A,1.3.2024,2:00 PM\n2,B,1.3.2024,9:30 AM\n"), "B, A");
        QCOMPARE(read("order,sku,date\n9,A,\n2,B,\n"), "A, B");
    }

    void decidesTheOrderOfDayAndMonthFromTheWholeColumn() {
        const QByteArray ambiguous = "order,sku,date\n1,A,02/01/2024\n2,B,01/03/2024\n";
        QCOMPARE(read(ambiguous + "3,C,13/03/2024\n"), "A, B, C");
        QCOMPARE(read(ambiguous + "3,C,03/13/2024\n"), "B, A, C");
        QVERIFY_THROWS_EXCEPTION(AmbiguousDates, read(ambiguous));
        QCOMPARE(read(ambiguous, Settings().set(setting::dateOrder, DateOrder::MonthFirst)), "B, A");
    }

    void readsAFolderInNaturalOrder() {
        const Scratch scratch;
        scratch.write("day 10.csv", "order,sku\n2,C\n");
        scratch.write("day 9.csv", "sku;order\nA;1\nB;2\n");
        scratch.write("notes.pdf", "%PDF");
        QCOMPARE(spelled(readOrders({scratch.path()}, {}).source.orders), "A, B C");
    }

    void namesTheFileTheRowAndTheCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& bytes, const QString& expected) {
            QTest::newRow(name) << bytes << expected;
        };
        row("empty", "", "orders.csv is empty");
        row("no rows", "order,sku\n", "no rows below the header");
        row("no header", "a,b\n1,2\n", "its columns seem to be 'a', 'b'");
        row("slots", "sku,location\nA,1-1-L1\n", "row 1: the header has no 'order' column");
        row("no SKU", "order,sku\n\n2,\n", "1 row with no SKU, in orders.csv, row 3");
        row("web page", "<html><table><tr><td>order", "is a web page or XML");
        row("words", "order,sku,qty\n1,A,two\n", "row 2: the quantity 'two' is not a number");
        row("error cell", "order,sku\n#REF!,A\n",
            "row 2: the 'order' cell holds the spreadsheet error #REF!");
        row("huge", "order,sku,qty\n1,A,1e12\n", "above the limit");
        row("ragged", "order,sku,qty\n1,A,B,2\n", "row 2: there are 4 cells");
        row("open quote", "order,sku\n1,\"A\n2,B\n", "row 2: a quote");
        row("stray quotes", "order,sku\n1,\"A\n2,\"B\n", "row 2: a quote");
        row("no date", "order,sku,date\n1,A,2024-01-01\n2,B,\n", "row 3: order '2' has no date");
        row("bad date", "order,sku,date\n1,A,2024-02-30\n", "row 2: '2024-02-30' is not a date");
        row("mixed dates", "order,sku,date\n1,A,13/01/2024\n2,A,01/13/2024\n", "written in two ways");
        row("binary", QByteArray("\x89PNG\0\0\0\x0DIHDR", 12), "not a text file");
        row("endless row", "order,sku\n1," + QByteArray(5 << 20, 'x'), "row 2: the row is longer");
    }

    void namesTheFileTheRowAndTheCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        QVERIFY_HAS(refusalOf([&] { imported(bytes); }), expected);
    }

    void tellsAMoveSheetFromOrders() {
        QVERIFY_HAS(refusalOf([] {
                        imported(
                            "step,sku,description,from,to,may_stop,walking_saved_pct\n1,A,,E-1,STAGING,,\n");
                    }),
                    "is a move sheet");
    }

    void refusesAnOversizedFileUnread() {
        const Scratch scratch;
        QVERIFY(QFile::resize(scratch.write("big.csv", "order,sku\n"), qint64{1025} << 20U));
        QVERIFY_HAS(refusalOf([&] { readOrders({scratch.path("big.csv")}, {}); }), "limit of 1,024 MB");
    }

    void takesTheDecimalMarkFromTheFilesOwnNumbers() {
        QCOMPARE(read("order;sku;qty\n1;A;2.000\n2;B;0.500\n"), "A*2, B");
        QCOMPARE(read("order\tsku\tqty\n1\tA\t2,000\n2\tB\t12,5\n"), "A*2, B*13");
    }

    void readsAnExportAsAnErpSystemWritesIt() {
        QCOMPARE(read("order,item,material,date,time,location,blocked\n"
                      "1,10,#1 DAD!,20240314,153000,A-1,credit\n2,10,B,20240314,93000,A-2,\n"),
                 "B, #1 DAD!");
        QCOMPARE(read("order,sku,date,time\n1,A,2024-01-01 00:00:00,15:00\n2,B,2024-01-01 00:00:00,09:00\n"),
                 "B, A");
    }

    void theUsersDateOrderHoldsForEverySpelling() {
        const auto firstDay = [](const QByteArray& date, std::string_view order) {
            return isoDay(imported("order,sku,date\n1,A," + date, Settings().set(setting::dateOrder, order))
                              .source.orders.time(0)
                              .value())
                .value();
        };
        QCOMPARE(firstDay("03.04.2024", "auto"), "2024-04-03");
        QCOMPARE(firstDay("03.04.2024", "month-first"), "2024-03-04");
        QCOMPARE(firstDay("010324", "day-first"), "2024-03-01");
        QCOMPARE(firstDay("240301", "auto"), "2024-03-01");
    }

    void severalFilesNeitherMergeNorRepeatOrders() {
        const Scratch scratch;
        const QStringList baskets{scratch.write("1.csv", "A,B\nC\n"), scratch.write("2.csv", "D\n"),
                                  QDir().relativeFilePath(scratch.path("1.csv"))};
        QCOMPARE(
            spelled(
                readOrders(baskets, Settings().set(setting::tableForm, TableForm::Baskets)).source.orders),
            "A B, C, D");
        const OrderImport mixed = readOrders({scratch.write("3.csv", "order,sku,qty\n1,A,2\n"),
                                              scratch.write("4.csv", "order,sku,amount\n2,A,50\n")},
                                             {});
        QVERIFY_HAS(toQt(mixed.source.notes.at(0)), "'4.csv'");
    }
};

RESLOT_SUITE(OrderReaderTest);

} // namespace reslot::test

#include "order_reader_test.moc"
