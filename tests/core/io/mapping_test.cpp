#include "tests/core/io/importing.h"
#include "tests/support/suite.h"

namespace reslot::test {

/// The user's say in how orders are read: the table's form, its columns, and codes to leave out.
class MappingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void recognisesBaskets() {
        const QByteArray baskets = "milk,bread,eggs\nbread\n\neggs,milk\ntea,tea,,\n";
        QCOMPARE(ordersIn(baskets), "milk bread eggs, bread, eggs milk, tea*2");
        QCOMPARE(ordersIn(QByteArray(baskets).replace(',', ';')), ordersIn(baskets));
        QCOMPARE(importOf(baskets).rows, 4U);
        QCOMPARE(toQt(importOf(baskets).source.orders.code(2)), "4");
    }

    void takesBasketsOfOneLengthOnlyWhenTold() {
        QVERIFY_THROWS_EXCEPTION(UnknownColumns, ordersIn("A,B\nC,D\n"));
        QCOMPARE(ordersIn("A,B\nC,D\n", "table_form=baskets"), "A B, C D");
    }

    void recognisesHeadersInOtherLanguages() {
        for (const QByteArray header :
             {"Qty,Stock Code,InvoiceNo", "Quantité,Référence,N° de commande", "Cantidad,Artículo,Pedido",
              "Ilość,Towar,Zamówienie", "数量,商品编码,订单号"}) {
            QCOMPARE(ordersIn(header + "\n2,A,1\n1,B,1\n"), "A*2 B");
        }
    }

    void takesColumnsByNameOrNumber() {
        const QByteArray table = "Week 3\nDoc,What,Many\n1,A,2\n1,B,1\n2,A,1\n";
        QCOMPARE(ordersIn(table, "order_column=doc;sku_column=What;quantity_column=Many"), "A*2 B, A");
        QCOMPARE(ordersIn(table, "order_column=1;sku_column=2;quantity_column=3"), "A*2 B, A");
        QCOMPARE(ordersIn("A,1\nB,1\n", "table_form=no-header;order_column=2;sku_column=1"), "A B");
    }

    void putsAChoiceBeforeItsOwnGuess() {
        const QByteArray table = "order,sku,item,quantity\n1,A,X,5\n";
        QCOMPARE(ordersIn(table, "sku_column=item"), "X*5");
        QCOMPARE(ordersIn(table, "quantity_column=none"), "A");
        QVERIFY(!notesOn(table, "sku_column=ITEM;quantity_column=4").contains("in its place"));
    }

    void saysWhenAChosenColumnIsMissing() {
        QVERIFY_HAS(refusalOf([] { ordersIn("order,sku\n1,A\n", "quantity_column=Picked"); }),
                    "there is no column 'Picked'");
        QVERIFY_HAS(toQt(importOf("order,sku,qty\n1,A,2\n", "quantity_column=Picked").source.notes.at(0)),
                    "no column 'Picked', 'qty' was read");
    }

    void excludesCodesAndCountsTheirRows() {
        const OrderImport import =
            importOf("order,sku,qty\n1,A,1\n1,post,n/a\n2,GIFT-10,1\n3,POSTER,1\n3,Émballage,1\n",
                     "exclude=POST, gift*,émballage");
        QCOMPARE(spelled(import.source.orders), "A, POSTER");
        QCOMPARE(std::tuple(import.rows, import.rowsKept, import.leftOut.at(0).rows), std::tuple(5U, 2U, 3U));
        QCOMPARE(toQt(import.leftOut.at(0).examples.at(1)), "orders.csv, row 4");
        QCOMPARE(ordersIn("A,bag\nbag\n", "table_form=baskets;exclude=bag"), "A");
        QVERIFY_HAS(refusalOf([] { ordersIn("order,sku\n1,A\n", "exclude=*"); }), "every row is excluded");
    }
};

RESLOT_SUITE(MappingTest);

} // namespace reslot::test

#include "mapping_test.moc"
