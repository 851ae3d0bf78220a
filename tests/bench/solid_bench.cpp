#include "core/base/words.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/scenario/stock_settings.h"
#include "tests/bench/bench.h"
#include "ui/views/floor/floor_view.h"

#include <QApplication>

namespace reslot::bench {
namespace {

void benchmarkFloorOf(int aisles, int bays, int levels) {
    const int slotCount = 2 * aisles * bays * levels;
    Scenario scenario;
    scenario.settings.set(setting::aisles, aisles)
        .set(setting::bays, bays)
        .set(setting::levels, levels)
        .set(setting::products, slotCount * 4 / 5)
        .set(setting::orderCount, 2000)
        .set(setting::orderSize, 15.0)
        .set(setting::startingSlots, StartingSlots::AtRandom);
    ui::Run run;
    ui::Playback playback(run);
    ui::Viewport viewport;
    ui::FloorOptions options;
    ui::FloorView view(ComparedRun::Policy, playback, viewport, options);
    view.resize(1280, 720);
    run.start(prepare(scenario));
    while (run.isRunning()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    viewport.setFloorBounds(ui::FloorShapes(*playback.setup().floor).bounds());
    playback.seek(500);
    QImage screen(view.size(), QImage::Format_RGB32);
    const double plan = millisecondsFor(21, [&] {
        viewport.zoomBy(1.001);
        view.render(&screen);
    });
    viewport.setSolid(true);
    view.render(&screen);

    const std::string floor =
        message("3D, ", counted(slotCount, "slot"), " on ", counted(levels, "level"), ": ");
    const ui::Vantage aisle =
        view.solid()->downAisleOf(playback.setup().floor->slotAt({.aisle = aisles / 2}), {});
    for (auto [what, vantage] :
         {std::pair("turning the whole floor", ui::Vantage()),
          std::pair("turning, six times as near", ui::Vantage{.zoom = 6}),
          std::pair("turning in an aisle", aisle),
          std::pair("following the picker", ui::Vantage().cutTo(ui::Vantage::Shot::Picker))}) {
        report(floor + what,
               millisecondsFor(61,
                               [&, &moved = vantage] {
                                   moved.yaw += 0.005;
                                   viewport.setVantage(moved);
                                   playback.advance(1 / 60.0);
                                   view.render(&screen);
                               }),
               "its plan", plan);
    }
    viewport.fit();
    QEventLoop untilStill;
    QTimer::singleShot(300, &untilStill, &QEventLoop::quit);
    untilStill.exec();
    report(floor + "playing under a still camera",
           millisecondsFor(301,
                           [&] {
                               playback.advance(1 / 60.0);
                               view.render(&screen);
                           }),
           "its plan", plan);
}

} // namespace

void benchmarkSolid(const Scenario& /*year*/) {
    benchmarkFloorOf(20, 25, 5);
    benchmarkFloorOf(50, 100, 5);
    benchmarkFloorOf(100, 250, 1);
}

} // namespace reslot::bench
