#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/views/stations/stations_page.h"

#include <set>

namespace reslot::test {

class StationsPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followsTheSettingsAndPlaysTheMachine() {
        WindowDriver app;
        app.trigger("stationsPage");
        app.settle();
        auto& page = app.find<ui::StationsPage>();
        QVERIFY(app.find<QWidget>("stationBatch").accessibleDescription().startsWith("16 orders"));
        const auto& chart = app.find<ui::LineChart>("throughput");
        QCOMPARE(chart.lines().at(2).points.size(), 27);

        auto& scene = app.find<ui::StationScene>("dynamicScene");
        std::set<std::size_t> faces;
        for (int step = 0; step < page.player()->stepCount(); step += 20) {
            page.player()->seekStep(step);
            faces.insert(scene.faceNow());
            QVERIFY(!scene.grab().isNull());
        }
        QVERIFY(faces.size() > 5);
        QVERIFY(*faces.rbegin() < 60);

        const QString repaid = app.find<QWidget>("stationRepaid").accessibleDescription();
        app.typeInto("machine_price", "300000");
        app.settle();
        QVERIFY(std::abs(
                    app.find<QWidget>("stationRepaid").accessibleDescription().section(' ', 0, 0).toDouble() -
                    2 * repaid.section(' ', 0, 0).toDouble()) < 0.2);
        app.typeInto("arrival_seconds", "10");
        app.settle();
        QVERIFY(app.find<QWidget>("stationBatch").accessibleDescription().startsWith("Unstable"));
    }
};

RESLOT_SUITE(StationsPageTest);

} // namespace reslot::test

#include "stations_page_test.moc"
