#include "core/base/random.h"
#include "core/io/documents/examples.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/scenario/stock_settings.h"
#include "tests/bench/bench.h"
#include "ui/kit/theme/colours.h"
#include "ui/parts/scene/floor_shapes.h"
#include "ui/views/staffing/crew_page.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QGraphicsRectItem>
#include <QGraphicsView>

namespace reslot::bench {
namespace {

void waitUntil(const std::function<bool()>& condition) {
    while (!condition()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QApplication::processEvents();
}

void openAndFinish(ui::MainWindow& window, const Scenario& scenario) {
    window.document().adopt(scenario, "Benchmark");
    waitUntil([&] { return !window.document().isBusy() && !window.run().isRunning(); });
}

double timeToSeek(ui::MainWindow& window) {
    Random random(1, RandomStream::Orders);
    return millisecondsFor(41, [&] {
        window.playback().seek(random.below(window.playback().trace().waveCount()));
        QApplication::processEvents();
    });
}

/// What the window would do if each slot were a graphics item.
double timeToDrawItems(const Floor& floor) {
    QGraphicsScene scene;
    const ui::FloorShapes shapes(floor);
    for (const SlotId slot : floor.allSlots()) {
        scene.addRect(shapes.rectOf(slot), Qt::NoPen, Qt::gray);
    }
    QGraphicsView view(&scene);
    view.resize(420, 460);
    view.fitInView(scene.sceneRect(), Qt::KeepAspectRatio);
    return 2 * millisecondsFor(5, [&] { view.grab(); });
}

void benchmarkLargeFloor(ui::MainWindow& window) {
    Scenario large;
    large.settings.set(setting::aisles, 100)
        .set(setting::bays, 250)
        .set(setting::products, 40'000)
        .set(setting::orderCount, 8000)
        .set(setting::orderSize, 15.0)
        .set(setting::startingSlots, StartingSlots::AtRandom);
    openAndFinish(window, large);
    const double items = timeToDrawItems(*window.playback().setup().floor);
    for (const auto& [what, speed] :
         {std::pair("A frame on 50,000 slots, at 30 ×", 30.0),
          std::pair("The same, at the whole run in 10 s", ui::Playback::wholeRunSpeed)}) {
        window.playback().seek(1000);
        window.playback().setSpeed(speed);
        report(what,
               millisecondsFor(200,
                               [&] {
                                   window.playback().advance(1 / 60.0);
                                   QApplication::processEvents();
                               }),
               "a graphics item for each slot", items);
    }
    report("A seek on 50,000 slots, drawn", timeToSeek(window), "a graphics item for each slot", items);
}

void benchmarkCrew(ui::MainWindow& window) {
    const auto frameOf = [](ui::Player& player) {
        player.setPlaying(false);
        player.setSpeed(30);
        return millisecondsFor(200, [&] {
            player.advance(1 / 60.0);
            QApplication::processEvents();
        });
    };
    Scenario busy = loadExample("shared-slots");
    busy.settings.set(setting::ordersPerDay, 20'000)
        .set(setting::pickers, 50)
        .set(setting::narrowAisles, true)
        .set(setting::staffingPlan, Slotting::Frequency);
    openAndFinish(window, busy);
    const double onePicker = frameOf(window.playback());
    window.showPage("crew");
    waitUntil([&] { return !window.isBusy(); });
    report("A frame of the whole crew: 20,000 orders, and 50 pickers on each floor",
           frameOf(*window.findChild<ui::CrewPage*>()->player()), "one picker on the same floors", onePicker);
    window.showPage("floor");
}

void benchmarkYear(ui::MainWindow& window, const Scenario& year) {
    const double wholeRun = millisecondsFor(1, [&] { openAndFinish(window, year); });
    report("A seek in the year, drawn", timeToSeek(window), "simulating the year", wholeRun);
    window.playback().seek(0);
    double margin = 3;
    report("From an edit of the year to its first results, drawn",
           millisecondsFor(9,
                           [&] {
                               const std::shared_ptr<const Trace> before = window.run().trace();
                               window.document().change(setting::margin, margin += 0.1);
                               waitUntil([&] { return window.run().trace() != before; });
                           }),
           "simulating the year", wholeRun);
}

} // namespace

void benchmarkWindow(const Scenario& year) {
    ui::applyTheme(ui::Theme::Light);
    ui::MainWindow window{ui::makePages};
    window.show();
    window.playback().setSlowsAtMoves(false); // So that a speed is what it says.
    benchmarkLargeFloor(window);
    benchmarkCrew(window);
    benchmarkYear(window, year);
}

} // namespace reslot::bench
