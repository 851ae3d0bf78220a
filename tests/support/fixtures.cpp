#include "tests/support/fixtures.h"

#include "core/io/import/order_reader.h"
#include "core/io/import/slot_reader.h"
#include "core/io/table/cell_values.h"
#include "core/model/floor/location_code.h"
#include "core/project/catalogue/setting_groups.h"

#include <QDir>

namespace reslot::test {

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    OutputFile file(path(name));
    file.device().write(bytes);
    file.commit();
    return path(name);
}

QByteArray Scratch::read(const QString& name) const {
    return InputFile(path(name), 100).device().readAll();
}

QString sample(const QString& name) {
    return QString::fromUtf8(sourceFolder()) + "/tests/samples/" + name;
}

Settings settingsOf(const QString& text) {
    Settings settings;
    for (const QString& pair : text.split(u' ', Qt::SkipEmptyParts)) {
        const Setting* setting = findSetting(scenarioSettings(), pair.section(u'=', 0, 0).toStdString());
        if (setting == nullptr) {
            throw std::logic_error("no such setting: " + pair.toStdString());
        }
        const std::string value = pair.section(u'=', 1).toStdString();
        settings.set(*setting, setting->parse(value));
    }
    return settings;
}

std::shared_ptr<const OrderSource> ordersOf(const QString& text) {
    QString csv = "order,sku,quantity\n";
    int number = 0;
    for (const QString& order : text.split(u',', Qt::SkipEmptyParts)) {
        ++number;
        for (const QString& line : order.split(u' ', Qt::SkipEmptyParts)) {
            csv += QStringLiteral("O%1,%2,%3\n")
                       .arg(number)
                       .arg(line.section(u'*', 0, 0), line.split(u'*').value(1, "1"));
        }
    }
    Table table(InputFile(csv.toUtf8(), "orders.csv"), {});
    return std::make_shared<const OrderSource>(readOrders(table, "orders.csv").source);
}

Scenario scenarioOf(const QString& settings, const QString& orders, const QString& slotList) {
    Scenario scenario{.name = "test",
                      .settings = settingsOf(settings),
                      .orders = {},
                      .slotSource = {},
                      .items = {},
                      .locations = {},
                      .plans = {},
                      .ownFloor = true};
    if (!orders.isEmpty()) {
        scenario.orders = ordersOf(orders);
    }
    if (!slotList.isEmpty()) {
        const QString header = slotList.contains(u'*') ? "sku,location,units\n" : "sku,location\n";
        const QString rows = QString(slotList).replace(u' ', u'\n').replace(u'@', u',').replace(u'*', u',');
        Table table(InputFile((header + rows).toUtf8(), "slots.csv"), {});
        scenario.slotSource = readSlots(table, "slots.csv");
    }
    return scenario;
}

QString spelled(const Orders& orders) {
    QStringList all;
    for (std::size_t order = 0; order < orders.size(); ++order) {
        QStringList lines;
        for (const OrderLine& line : orders.lines(order)) {
            lines.append(toQt(orders.catalog().code(line.sku)) +
                         (line.units == 1 ? "" : '*' + QString::number(line.units)));
        }
        all.append(lines.join(u' '));
    }
    return all.join(", ");
}

Batch batchOf(const Setup& setup, std::size_t order) {
    const OrderLines lines = setup.orders->lines(order);
    return {{order}, {lines.begin(), lines.end()}, std::ssize(lines)};
}

SkuId skuCalled(const Setup& setup, const QString& code) {
    return setup.catalog.find(skuKey(code.toStdString())).value();
}

SlotId slotCalled(const Floor& floor, const char* code) {
    return floor.find(code).value();
}

} // namespace reslot::test
