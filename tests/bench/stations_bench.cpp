#include "core/simulation/stations/station_settings.h"
#include "core/simulation/stations/station_study.h"
#include "tests/bench/bench.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/session/pages/page.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace reslot::bench {

void benchmarkStations(const Scenario& /*year*/) {
    const StationStudy study({});
    const StationDesign design = study.chooseDesign();
    const auto twentyDays = [&](const StationDesign& one, Seconds interval) {
        return millisecondsFor(
            9, [&] { simulateStations(one, study.demand(), {.interval = interval, .span = study.span()}); });
    };
    report("20 days of one dynamic station", twentyDays(design, 42), "fixed storage",
           twentyDays(design.withFixedStorage(), 61));

    ui::MainWindow window{ui::makePages};
    window.show();
    window.document().openExample("web-shop");
    window.showPage("stations");
    const auto waitUntil = [](const auto& condition) {
        while (!condition()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    };
    const auto isIdle = [&] { return window.document().setup() && !window.isBusy(); };
    waitUntil(isIdle);
    const auto* chart = window.findChild<ui::LineChart*>("throughput");
    double lines = 2;
    const double curves = millisecondsFor(21, [&] {
        const QList<QPointF> before = chart->lines().front().points;
        window.document().change(setting::meanLines, lines += 0.05);
        waitUntil([&] { return chart->lines().front().points != before; });
        window.repaint();
    });
    report("From a step of a slider to the stations' curves, drawn", curves, "to all their simulations",
           millisecondsFor(1, [&] {
               window.document().change(setting::meanLines, 2.0);
               waitUntil(isIdle);
           }));
}

} // namespace reslot::bench
