#include "core/io/open_files.h"
#include "tests/core/io/importing.h"
#include "tests/support/suite.h"

namespace reslot::test {

/// Which column is taken for what, by its name and its values.
class ColumnsTest : public QObject {
    Q_OBJECT

    /// Twelve orders of two lines. In the row %o stands for the order, %n for the line, %s for the SKU and %b
    /// for its bin.
    static QByteArray tableOf(const QString& header, const QString& row) {
        QString text = header + u'\n';
        for (int line = 0; line < 24; ++line) {
            const int sku = line * 5 % 11 + 1;
            text += QString(row)
                        .replace("%o", QString::number(7001 + line / 2))
                        .replace("%n", QString::number(10 + line % 2 * 10))
                        .replace("%s", QStringLiteral("P%1").arg(sku))
                        .replace("%b", QStringLiteral("A-%1-1").arg(sku)) +
                    u'\n';
        }
        return text.toUtf8();
    }

    static QString columnsIn(const QByteArray& bytes) {
        QStringList columns;
        for (const auto& [field, header] : importOf(bytes).columns) {
            columns.append(toQt(plainNameOf(field)) + '=' + toQt(header));
        }
        return columns.join(u',');
    }

private Q_SLOTS:
    void findsTheColumnsOfAnExport_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& header, const QString& cells,
                            const QString& expected) {
            QTest::newRow(name) << tableOf(header, cells) << expected;
        };
        row("words",
            "Cust Order Ref,Line No,Prod Code,Qty Confirmed,Qty Cancelled,Dest Bin,SrcLoc,Due Date,DATE "
            "FORMAT",
            "%o,%n,%s,2,0,OUT-1,%b,2025-04-01,2025-03-14",
            "order=Cust Order Ref,sku=Prod Code,quantity=Qty Confirmed,date=DATE FORMAT,location=SrcLoc");
        row("compounds", "Lieferschein;Artikel-Nr.;Entnahmemenge;Buchungsdatum;Entnahmeplatz",
            "%o;%s;2;14.03.2025;%b",
            "order=Lieferschein,sku=Artikel-Nr.,quantity=Entnahmemenge,date=Buchungsdatum,location="
            "Entnahmeplatz");
        row("line numbers", "Order,Item No.,Material Nr", "%o,%n,%s", "order=Order,sku=Material Nr");
        row("a site and a bin", "Order,SKU,Location,Pick Bin", "%o,%s,Leeds,%b",
            "order=Order,sku=SKU,location=Pick Bin");
        row("only a site", "Order,SKU,Location", "%o,%s,Leeds", "order=Order,sku=SKU");
        row("a date by its values", "Order,SKU,ZZ1,ZZ2", "%o,%s,01-02-03,2025-03-14",
            "order=Order,sku=SKU,date=ZZ2");
        row("an order by its values", "ZZ1,ZZ2,SKU,Date", "Leeds,%o,%s,2025-03-14",
            "order=ZZ2,sku=SKU,date=Date");
        row("names for codes", "ORDERKEY,ITEM_NAME,PICKQTY,TOLOC,FROMLOC", "%o,%s,1,%b,%b",
            "order=ORDERKEY,sku=ITEM_NAME,quantity=PICKQTY,location=FROMLOC");
        row("no date", "Order,SKU,Day,Picked On", "%o,%s,Monday,2025-03-14",
            "order=Order,sku=SKU,date=Picked On");
        row("in parts", "Order,SKU,Zone,Aisle,Bay,Shelf", "%o,%s,M,3,%n,B",
            "order=Order,sku=SKU,location=Zone + Aisle + Bay + Shelf");
        row("Shopify", "Name,Created at,Lineitem quantity,Lineitem name,Lineitem sku,Location",
            "#%o,2025-03-14,1,Mug,%s,%b",
            "order=Name,sku=Lineitem sku,quantity=Lineitem quantity,date=Created at,description=Lineitem "
            "name");
        row("SAP WM", "TANUM;MATNR;LGORT;VLPLA;NLPLA;VSOLM;QDATU;QZEIT", "%o;%s;1;%b;9;1;14.03.2025;08:00:00",
            "order=TANUM,sku=MATNR,quantity=VSOLM,date=QDATU,time=QZEIT,location=VLPLA");
        row("NetSuite", "Document Number,Date,Item,Quantity,Location,Bin Number",
            "IF%o,3/14/2025,%s,1,Main,%b",
            "order=Document Number,sku=Item,quantity=Quantity,date=Date,location=Bin Number");
    }

    void findsTheColumnsOfAnExport() {
        QFETCH(QByteArray, table);
        QFETCH(QString, expected);
        QCOMPARE(columnsIn(table), expected);
    }

    void everyKnownExportIsRecognisedByItsOwnHeaders() {
        QVERIFY(vocabulary().exports.size() > 10);
        for (const KnownExport& known : vocabulary().exports) {
            std::vector<std::string> header;
            std::ranges::transform(known.needs, std::back_inserter(header), &QString::toStdString);
            QVERIFY2(judgeNames({header.begin(), header.end()}, {}, Expect::Anything).knownExport == &known,
                     known.system.c_str());
        }
    }

    void namesWhatItPassesOverThoughItLooksUsable() {
        const QString notes = notesOn(tableOf("Order,SKU,Qty,Qty Picked,Date,Ship Date,ZZ,Price",
                                              "%o,%s,2,1,2025-03-14,2025-03-15,%b,9.5"));
        QVERIFY_HAS(notes, "'Qty Picked' (Quantity), 'Ship Date' (Date), 'ZZ' (Location).");
    }

    void takesACodeOutOfItsBrackets() {
        const OrderImport import =
            importOf("Reference,Product,From,To,Done\nWH/OUT/1,[0017] Mug,WH/A-1,Customers,2\nWH/IN/1,[0017] "
                     "Mug,Partners/Vendors,WH/A-1,90\n");
        QCOMPARE(spelled(import.source.orders), "0017*2");
        QCOMPARE(import.source.orders.catalog().description(SkuId{0}), "Mug");
    }

    void readsBasketsWithSpacesButNotNames() {
        QCOMPARE(ordersIn("1 2 3 \n2\n3 1\n"), "1 2 3, 2, 3 1");
        QCOMPARE(ordersIn("whole milk\nred tea\n", "table_form=baskets"), "whole milk, red tea");
    }

    void readsAListWithAFrame() {
        QCOMPARE(ordersIn("Picks\n-----------------\n|Order|Material|\n|---------------|\n|1    |A       "
                          "|\n|=====|========|\n|2    |B       |\n-----------------\n"),
                 "A, B");
    }

    void passesOverWhatElseLiesInAFolder() {
        const Scratch scratch;
        scratch.write("a drawing.csv", "A1,A2,A3\nA2\nA3,A1\n");
        scratch.write("empty.txt", "");
        scratch.write("march.csv", "order,sku\n1,A\n");
        const QString products = scratch.write("products.csv", "sku,description,price\nA,Mug,3\n");
        const OrderImport import = readOrders({scratch.path()}, {});
        QCOMPARE(spelled(import.source.orders), "A");
        QVERIFY_HAS(joined(import.source.notes), "'empty.txt', 'products.csv', 'a drawing.csv'");
        QCOMPARE(spelled(openFiles({}, {scratch.path()}, {}).scenario.orders->orders), "A");
        QVERIFY_HAS(refusalOf([&] {
                        readOrders({scratch.path("march.csv"), products}, {});
                    }),
                    "products.csv has no header");
    }
};

RESLOT_SUITE(ColumnsTest);

} // namespace reslot::test

#include "columns_test.moc"
