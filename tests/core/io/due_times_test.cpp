#include "core/io/import/order_reader.h"
#include "core/io/table/field.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/proposal.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace reslot::test {

class DueTimesTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const OrderSource> read(const QByteArray& csv, const Settings& reading = {}) {
        return std::make_shared<const OrderSource>(
            readOrders({scratch_.write("orders.csv", csv)}, reading).source);
    }

    /// In hours from each order's own midnight.
    static QString spelledDues(const Orders& orders) {
        QStringList all;
        for (std::size_t order = 0; order < orders.size(); ++order) {
            all.append(orders.due(order) ? QString::number(orders.due(order).value_or(0) / 3600.0) : "-");
        }
        return all.join(u' ');
    }

    Scratch scratch_;

private Q_SLOTS:
    void anOrderIsDueWhenItsEarliestLineIs() {
        QCOMPARE(
            spelledDues(
                read("Order;SKU;Order date;Due\n2;A;13.03.2025 09:00;14.03.2025 12:00\n1;A;13.03.2025 "
                     "08:00;\n2;B;13.03.2025 09:00;13.03.2025 15:30\n3;B;14.03.2025 09:00;17.03.2025 10:00\n")
                    ->orders),
            "- 15.5 82");
    }

    void aBareTimeBeforeTheOrdersIsOnTheNextDay() {
        QCOMPARE(
            spelledDues(
                read("order,sku,date,Cut-off time\n1,A,2025-03-13 08:00,15:00\n2,A,2025-03-13 16:00,15:00\n")
                    ->orders),
            "15 39");
    }

    void aSpreadsheetsSerialNumbersAreMoments() {
        QCOMPARE(
            spelledDues(read("order,sku,date,due\n1,A,45729.25,45729.625\n2,A,45729.75,45730.5\n")->orders),
            "15 36");
        QVERIFY(!read("order,sku,date,Amount due\n1,A,45729.25,120.5\n2,A,45729.75,99.95\n")
                     ->orders.haveDueTimes());
    }

    void aBareDueDateIsOnlyReadIfItIsNamed() {
        const QByteArray invoices =
            "order,sku,date,Due date\n1,A,2025-03-13 08:00,2025-04-12\n2,A,2025-03-13 16:00,2025-03-14\n";
        QVERIFY(!read(invoices)->orders.haveDueTimes());
        QCOMPARE(spelledDues(read(invoices, Settings().set(settingFor(Field::Due), "Due date"))->orders),
                 "720 24");
    }

    void aLaterExportKeepsThem() {
        const Scenario first{.orders = read("order,sku,date,due\n1,A,2025-03-13 08:00,2025-03-13 15:00\n")};
        const Scenario both =
            withLaterOrders(first, *read("order,sku,date,due\n2,A,2025-03-14 08:00,2025-03-14 11:00\n"));
        QCOMPARE(spelledDues(both.orders->orders), "15 11");
    }
};

RESLOT_SUITE(DueTimesTest);

} // namespace reslot::test

#include "due_times_test.moc"
