#include "core/io/import/item_reader.h"
#include "core/io/import/location_reader.h"
#include "core/io/import/order_reader.h"
#include "core/io/import/slot_reader.h"
#include "core/io/text/reading_settings.h"
#include "tests/core/io/spelled_lists.h"
#include "tests/core/io/workbook_bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDateTime>
#include <QtEndian>

namespace reslot::test {

class WorkbookTest : public QObject {
    Q_OBJECT

    static constexpr auto sheetPath = "xl/worksheets/sheet1.xml";
    /// By number: plain, a built-in date, four digits, a date of the user's own, and a unit in quotes.
    static constexpr auto styles = "<numFmts><numFmt numFmtId='164' formatCode='0000'/><numFmt "
                                   "numFmtId='165' formatCode='dd.mm.yy hh:mm'/>"
                                   "<numFmt numFmtId='166' formatCode='0 "
                                   "\"days\"'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                                   "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/><xf "
                                   "numFmtId='165'/><xf numFmtId='166'/></cellXfs>";

    /// From "order,sku 1,A": two rows of inline strings.
    static QByteArray rowsOf(const QByteArray& text) {
        QByteArray xml;
        for (const QByteArray& row : text.split(' ')) {
            xml += "<row>";
            for (const QByteArray& cell : row.split(',')) {
                xml += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
            }
            xml += "</row>";
        }
        return xml;
    }

    static Archive plainBook() { return workbookParts({{"Orders", rowsOf("order,sku 1,A 2,B")}}); }

    static QString firstRowOf(const Archive& parts) {
        InputFile file(zipped(parts), "book.xlsx");
        const std::unique_ptr<Workbook> book = Workbook::open(file);
        const std::unique_ptr<Rows> rows = book->rowsOf(0);
        Cells cells;
        rows->next(cells);
        QStringList texts;
        std::ranges::transform(cells, std::back_inserter(texts), toQt);
        return texts.join(u'|');
    }

    static QString read(const QByteArray& bytes, const Settings& reading = {}) {
        const Scratch scratch;
        return spelled(readOrders({scratch.write("book.xlsx", bytes)}, reading).source.orders);
    }

    static QString refusal(const QByteArray& bytes) {
        return refusalOf([&] { read(bytes); });
    }

    /// Changes a field of a part's header and of its entry in the archive's directory, by its place in the
    /// former.
    static QByteArray withField(QByteArray zip, const char* part, qsizetype offset, quint32 value) {
        qToLittleEndian(value, zip.data() + zip.indexOf(part) - 30 + offset);
        qToLittleEndian(value, zip.data() + zip.lastIndexOf(part) - 44 + offset);
        return zip;
    }
    static constexpr qsizetype checksumField = 14;
    static constexpr qsizetype unpackedSizeField = 22;

private Q_SLOTS:
    void anOpenDocumentSheetLosesNoRowInSilence() {
        const Scratch scratch;
        const auto row = [](const QByteArray& order, const QByteArray& repeats) {
            return "<table-row number-rows-repeated='" + repeats + "'><table-cell><p>" + order +
                   "</p></table-cell><table-cell><p>sku</p></table-cell></table-row>";
        };
        const auto ordersIn = [&](const QByteArray& rows) {
            const QByteArray bytes =
                zipped({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                        {"content.xml", "<content><spreadsheet><table name='a'>" + row("order", "1") + rows +
                                            "</table></spreadsheet></content>"}});
            return readOrders({scratch.write("long.ods", bytes)}, {}).source.orders.size();
        };
        QCOMPARE(ordersIn(row("1", "1") + "<table-row number-rows-repeated='1048576'/>" + row("2", "1") +
                          row("3", "2")),
                 3U);
        QVERIFY_HAS(refusalOf([&] { ordersIn(row("1", "1") + row("2", "4000000000")); }),
                    "long.ods, row 3: the sheet repeats");
    }

    void showsCellsAsASpreadsheetDoes_data() {
        QTest::addColumn<QByteArray>("cells");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& cells, const QString& expected) {
            QTest::newRow(name) << cells << expected;
        };
        row("shared", "<c t='s'><v>1</v></c><c t='s'><v>0</v></c>", "R&D 商品|0017");
        row("inline", "<c t='inlineStr'><is><t xml:space='preserve'> 1E5 </t></is></c>", "1E5");
        row("escapes", "<c t='str'><v>a_x0009_b_x005F_x0041_ _xyz_</v></c>", "a\tb_x0041_ _xyz_");
        row("no value", "<c><f>A9</f></c><c t='str'><f>B9</f><v></v></c><c><v>1</v></c>", "#FORMULA!||1");
        row("inline, with a value", "<c t='inlineStr'><v>2</v><is><t>2\n</t></is></c>", "2");
        row("formula", "<c><f>A9*2</f><v>4</v></c><c t='str'><f>B9</f><v>007</v></c>", "4|007");
        row("numbers", "<c><v>17.0</v></c><c><v>4.006381333931E12</v></c><c><v>0.30000000000000004</v></c>",
            "17|4006381333931|0.3");
        row("zeros by style", "<c s='2'><v>17</v></c>", "0017");
        row("dates", "<c s='1'><v>45352</v></c><c s='3'><v>45352.75</v></c><c s='3'><v>0.5</v></c>",
            "2024-03-01|2024-03-01T18:00:00|12:00:00");
        row("no date", "<c s='4'><v>45352</v></c><c s='0'><v>45352</v></c>", "45352|45352");
        row("gaps", "<c r='B1'><v>1</v></c><c r='C1' s='1'/><c r='E1'><v>2</v></c>", "|1|||2");
    }

    void showsCellsAsASpreadsheetDoes() {
        QFETCH(QByteArray, cells);
        QFETCH(QString, expected);
        const QByteArray strings =
            "<si><t>0017</t></si><si><r><t>R&amp;D </t></r><r><t>商品</t></r><rPh><t>hint</t></rPh></si>";
        QCOMPARE(firstRowOf(workbookParts({{"Sheet", "<row>" + cells + "</row>"}}, strings, styles)),
                 expected);
    }

    void countsDaysFrom1904WhereTheWorkbookDoes() {
        Archive parts = workbookParts({{"Sheet", "<row><c s='1'><v>43890</v></c></row>"}}, {}, styles);
        parts["xl/workbook.xml"].replace("<workbookPr", "<workbookPr date1904='1'");
        parts["xl/workbook.xml"].replace("</sheets>",
                                         "</sheets><extLst><ext><x15:workbookPr/></ext></extLst>");
        QCOMPARE(firstRowOf(parts), "2024-03-01");
    }

    void findsItsPartsThroughTheirRelationships() {
        const Archive usual =
            workbookParts({{"Sheet", "<row><c t='s'><v>0</v></c></row>"}}, "<si><t>A</t></si>");
        QCOMPARE(
            firstRowOf({{"_rels/.rels", "<r><Relationship Type='a/officeDocument' Target='book.xml'/></r>"},
                        {"book.xml", usual["xl/workbook.xml"]},
                        {"_rels/book.xml.rels", "<r><Relationship Id='r1' Target='s/../1.xml'/><Relationship "
                                                "Type='a/sharedStrings' Target='/t.xml'/></r>"},
                        {"1.xml", usual[sheetPath]},
                        {"t.xml", usual["xl/sharedStrings.xml"]}}),
            "A");
    }

    void readsEveryFormatAlike_data() {
        QTest::addColumn<QString>("path");
        for (const char* kind : {"xlsx", "xls", "ods"}) {
            QTest::newRow(kind) << sample("workbooks/orders.") + kind;
        }
    }

    void readsEveryFormatAlike() {
        QFETCH(QString, path);
        const OrderSource source = readOrders({path}, {}).source;
        QCOMPARE(spelled(source.orders), "0017*2 Café*6, 商品*2, Café");
        QCOMPARE(spelled(source.pickedFrom->list), "0017@01-02-03 Café@02-01-01 商品@02-02-02");
        QCOMPARE(source.orders.time(0).value(),
                 QDateTime({2024, 3, 14}, {9, 15}, Qt::UTC).toSecsSinceEpoch());
        QVERIFY_HAS(toQt(source.notes.at(0)), "'March', 'April' were read together");
        QCOMPARE(spelled(readOrders({path}, Settings().set(setting::sheet, "Old")).source.orders), "OLD");
    }

    void laterSheetsMayArrangeTheirColumnsDifferently() {
        QCOMPARE(read(zipped(workbookParts({{"May", rowsOf("order,sku,quantity 1,A,2")},
                                            {"June", rowsOf("QUANTITY,Sku,remark,Order 3,B,x,2")},
                                            {"Counts", rowsOf("order,sku 3,C")}}))),
                 "A*2, B*3");
    }

    void keepsReturnsApartFromTheOrders() {
        const Scratch scratch;
        const OrderSource source =
            readOrders(
                {scratch.write("book.xlsx", zipped(workbookParts({{"May", rowsOf("order,sku 1,A")},
                                                                  {"Returns", rowsOf("order,sku 2,B")}})))},
                {})
                .source;
        QCOMPARE(spelled(source.orders), "A");
        QVERIFY_HAS(toQt(source.notes.at(0)), "Passed over in book.xlsx: 'Returns'");
    }

    void refusesAnOldWorkbookThatIsCutShort() {
        QFile file(sample("workbooks/orders.xls"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray whole = file.readAll();
        for (qsizetype size = 8; size < whole.size() - 512; size += 701) {
            QVERIFY_HAS(refusal(whole.left(size)), "damaged workbook");
        }
    }

    void readsASheetThatIsUnpackedInManyPieces() {
        QByteArray text = "order,sku";
        QStringList expected;
        for (int order = 0; order < 20'000; ++order) {
            expected.append(QStringLiteral("é商&%1").arg(order));
            text += ' ' + QByteArray::number(order) + ",é商&amp;" + QByteArray::number(order);
        }
        QVERIFY(read(zipped(workbookParts({{"Sheet", rowsOf(text)}}))) == expected.join(", "));
    }

    void readsAnySheet() {
        const QByteArray book = zipped(workbookParts({{"Cover", rowsOf("Report")},
                                                      {"May", rowsOf("Title order,sku 1,A")},
                                                      {"1", rowsOf("sku,order B,1")}}));
        QCOMPARE(read(book), "A B");
        QCOMPARE(read(book, Settings().set(setting::sheet, "3")), "B");
        QCOMPARE(read(book, Settings().set(setting::sheet, "1")), "B");
        QCOMPARE(read(book, Settings().set(setting::sheet, "MAY")), "A");
        QVERIFY_HAS(refusalOf([&] { read(book, Settings().set(setting::sheet, "June")); }),
                    "no sheet 'June'. It has: Cover, May, 1.");
    }

    void findsEachListOnItsOwnSheet() {
        const Scratch scratch;
        const QString path =
            scratch.write("all.xlsx", zipped(workbookParts({{"a", rowsOf("sku,location A,S1")},
                                                            {"b", rowsOf("order,sku,weight 1,A,9")},
                                                            {"c", rowsOf("sku,weight A,2")},
                                                            {"d", rowsOf("location L1 L2")}})));
        QCOMPARE(spelled(readOrders({path}, {}).source.orders), "A");
        QCOMPARE(toQt(readSlots(path, {})->list.rows.at(0).location), "S1");
        QCOMPARE(readItems(path, {})->items[SkuId{0}].weight, 2.0);
        QCOMPARE(toQt(readLocations(path, {})->rows.at(1).code), "L2");
    }

    void namesRowsAsTheSpreadsheetNumbersThem() {
        const QByteArray rows =
            rowsOf("order,sku") + "<row r='40'><c><v>1</v></c><c t='e'><v>#N/A</v></c></row>";
        QVERIFY_HAS(refusal(zipped(workbookParts({{"Sheet", rows}}))),
                    "book.xlsx, row 40: the 'sku' cell holds");
    }

    void refusesADamagedWorkbook() {
        const auto withSheet = [](const char* from, const QByteArray& to) {
            Archive parts = plainBook();
            parts[sheetPath].replace(from, to);
            return zipped(parts);
        };
        const QByteArray whole = zipped(plainBook());
        QVERIFY_HAS(refusal(whole.left(whole.size() / 2)), "book.xlsx is a damaged workbook");
        QVERIFY_HAS(refusal(withField(whole, sheetPath, checksumField, 1)), "fails its checksum");
        QVERIFY_HAS(refusal(withSheet("</worksheet>", "")), "its XML is broken");
        QVERIFY_HAS(refusal(withSheet("<worksheet>", "<!DOCTYPE a [<!ENTITY b 'c'>]><worksheet>")),
                    "its XML is broken");
        QVERIFY_HAS(refusal(withSheet("<row>", "<row><c t='s'><v>5</v></c>")), "a text that is missing");
        QVERIFY_HAS(refusal(withSheet("<row>", "<row><c r='ZZZ1'/>")), "beyond the last column");
        QVERIFY_HAS(refusal(zipped({{"letter.txt", "Dear all"}})), "not a workbook");
        QVERIFY_HAS(refusal("\xD0\xCF\x11\xE0 and so on"), "damaged workbook");
    }

    void neverMisreadsAWorkbookWithAChangedByte() {
        const QByteArray whole = zipped(plainBook());
        for (qsizetype at = 0; at < whole.size(); ++at) {
            QByteArray changed = whole;
            changed[at] = static_cast<char>(changed[at] ^ 0x10);
            QString orders;
            QVERIFY2(!refusalOf([&] { orders = read(changed); }).isEmpty() || orders == "A, B",
                     QByteArray::number(at));
        }
    }

    void refusesAWorkbookThatUnpacksPastTheLimit() {
        QVERIFY_HAS(refusal(withField(zipped(plainBook()), sheetPath, unpackedSizeField, 1025U << 20U)),
                    "unpacks to more than the limit of 1,024 MB");
        Archive parts = plainBook();
        parts["xl/styles.xml"] = "<a>" + QByteArray(17 << 20, ' ') + "</a>";
        QVERIFY_HAS(refusal(zipped(parts)), "unpacks to more than the limit of 16 MB");
        // Nor does it help the archive to understate the size.
        QVERIFY_HAS(refusal(withField(zipped(parts), "xl/styles.xml", unpackedSizeField, 100)),
                    "damaged workbook");
    }
};

RESLOT_SUITE(WorkbookTest);

} // namespace reslot::test

#include "workbook_test.moc"
