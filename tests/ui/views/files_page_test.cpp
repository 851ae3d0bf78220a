#include "tests/support/fixtures.h"
#include "tests/support/made_up_lists.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/widgets/elided_label.h"

#include <QComboBox>
#include <QListWidget>
#include <QPushButton>

namespace reslot::test {

class FilesPageTest : public QObject {
    Q_OBJECT

    static double weightOfFirstItem(WindowDriver& app) {
        return app.window.document().scenario().items->items[SkuId(0)].weight;
    }

    const QByteArray orders_ = "order,sku\n1,A\n1,B\n2,A\n3,C\n";

private Q_SLOTS:
    void aColumnOfAListGetsItsRoleAndKeepsIt() {
        const Scratch scratch;
        const QString orders = scratch.write("orders.csv", orders_);
        WindowDriver app;
        app.drop({orders, scratch.write("may.csv", "sku,class,heft\nA,x,7\nB,x,8\n")});
        app.settle();
        app.window.showPage("files");
        app.settle();
        QVERIFY_HAS(app.find<QLabel>("outcome").text(), "2 of 3 ordered SKUs are in the items");
        QVERIFY(!app.find<QPushButton>("applyReading").isEnabled());
        app.find<QListWidget>("fileList").setCurrentRow(1);
        app.settle();
        QVERIFY_HAS(app.find<ui::ElidedLabel>("unread").text(), "Not read: heft");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        app.find<QComboBox>("role2").setCurrentText("Weight");
        app.settle();
        app.find<QPushButton>("applyReading").click();
        app.settle();
        QCOMPARE(weightOfFirstItem(app), 7.0);

        WindowDriver later;
        later.drop({orders, scratch.write("june.csv", "sku,class,heft\nA,x,9\n")});
        later.settle();
        QCOMPARE(weightOfFirstItem(later), 9.0);
    }

    void aListThatMayBeAPlanLeavesTheStockAlone() {
        const Scratch scratch;
        WindowDriver app;
        app.drop({scratch.write("orders.csv", orders_),
                  scratch.write("stock.csv", "sku,location\nA,K-3-1\nB,K-2-1\nC,L-1-1\n")});
        app.settle();
        app.drop({scratch.write("idea.csv", "sku,location\nC,K-3-1\nB,K-2-1\nA,L-1-1\n")});
        app.settle();
        app.find<QPushButton>("planAnswer").click();
        app.settle();
        QCOMPARE(app.window.document().scenario().slotSource->list.fileName, "stock.csv");
        const Setup& setup = app.trace().setup();
        QCOMPARE(setup.floor->codeOf(setup.startingStock.policy.homeOf(skuCalled(setup, "A"))), "L-1-1");
    }

    void anUnbelievableFloorIsAskedAboutFirst() {
        const Scratch scratch;
        WindowDriver app;
        app.drop({scratch.write("bins.csv", tableOf("Bin", 900, 1, 1, [](int row, int, int) {
                                    return QString::asprintf("%d-1", row);
                                }))});
        app.settle();
        QVERIFY_HAS(app.find<QLabel>("floorDoubt").text(), "No believable floor");
        QVERIFY(!app.window.document().scenario().locations);
        QTest::keyClicks(&app.find<QLineEdit>("ownPattern"), "ABB-L");
        app.find<QPushButton>("chooseOwn").click();
        app.settle();
        QCOMPARE(app.window.document().setup()->floor->aisleCount(), 9);
    }
};

RESLOT_SUITE(FilesPageTest);

} // namespace reslot::test

#include "files_page_test.moc"
