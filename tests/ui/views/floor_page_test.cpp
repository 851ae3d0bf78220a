#include "core/io/files/files.h"
#include "core/model/floor/location_code.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/parts/floor/sku_search.h"
#include "ui/views/floor/floor_view.h"
#include "ui/views/floor/move_table.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QTabWidget>
#include <QTableView>

namespace reslot::test {

class FloorPageTest : public QObject {
    Q_OBJECT

    static QPoint pixelOf(WindowDriver& app, const ui::FloorView& view, SlotId slot) {
        return view.toView().map(ui::FloorShapes(*app.trace().setup().floor).rectOf(slot).center()).toPoint();
    }

    static QColor colourAt(QWidget& view, QPoint pixel) { return view.grab().toImage().pixelColor(pixel); }

private Q_SLOTS:
    void stepsScrubsAndPlaysToTheEnd() {
        WindowDriver app;
        app.trigger("chevron-right");
        app.trigger("chevron-right");
        app.trigger("chevron-left");
        QCOMPARE(app.playback().wave(), 1U);
        auto& scrubber = app.find<QSlider>("scrubber");
        QTest::mouseClick(&scrubber, Qt::LeftButton);
        QVERIFY(std::abs(static_cast<int>(app.playback().wave()) - 2500) < 50);

        auto& speed = app.find<QComboBox>("speed");
        speed.setCurrentIndex(0);
        app.playback().advance(3);
        QCOMPARE(app.playback().time(), 3.0);
        speed.setCurrentIndex(speed.count() - 1);
        app.trigger("play-fill");
        QVERIFY(app.playback().isTimeLapse());
        app.playback().advance(11);
        QCOMPARE(scrubber.value(), 4999);
        QVERIFY(!app.playback().isPlaying());
        app.trigger("play-fill");
        QCOMPARE(app.playback().wave(), 0U);
    }

    void nextMoveVisitsEveryMoveInTurnAndSaysWhy() {
        WindowDriver app;
        for (std::size_t move = 0; move < 25; ++move) {
            app.trigger("box-seam");
            QCOMPARE(app.playback().wave(), app.trace().waveOfMove(move));
            QVERIFY(app.find<QLabel>("reason").text().endsWith(
                ui::reasonFor(app.trace().moves()[move], app.trace().setup())));
        }
        QVERIFY_HAS(app.find<QLabel>("reason").text(), "of the last");
        QVERIFY(std::ranges::any_of(app.trace().moves(), [&](const Move& move) {
            return ui::reasonFor(move, app.trace().setup()).contains("should save");
        }));
    }

    void aMovedSkuIsSeenInItsSlotOnTheCartAndInItsNewSlot() {
        WindowDriver app;
        std::size_t wave = 0;
        while (app.trace().movesIn(wave).size() != 1 ||
               app.trace().movesIn(wave)[0].putAt < app.trace().movesIn(wave)[0].liftAt + 15) {
            ++wave;
        }
        const Move move = app.trace().movesIn(wave)[0];
        auto& view = app.find<ui::FloorView>("policyFloor");
        const ui::Colours& colours = ui::Colours::of(view.palette());
        app.playback().seek(wave);
        QCOMPARE(colourAt(view, pixelOf(app, view, move.from)), colours.move);

        const auto handlings = app.playback().timeline(ComparedRun::Policy).handlings();
        const auto put = std::ranges::find(handlings, Handling::Kind::Put, &Handling::kind);
        app.playback().seek(wave, put->start);
        const QPoint picker =
            view.toView().map(ui::toPointF(app.trace().setup().floor->pointOf(move.to))).toPoint();
        QCOMPARE(colourAt(view, picker + QPoint(0, 2)), colours.ink);
        // The cart is before the picker, up or down the aisle.
        QVERIFY(colourAt(view, picker - QPoint(0, 10)) == colours.move ||
                colourAt(view, picker + QPoint(0, 10)) == colours.move);
        QCOMPARE(std::ranges::count(app.playback().holdings(ComparedRun::Policy), move.sku, &Holding::sku),
                 0);

        app.playback().seek(wave, 1e9);
        QCOMPARE(colourAt(view, pixelOf(app, view, move.to)), colours.move);
        QVERIFY(colourAt(view, pixelOf(app, view, move.from)) != colours.move);
    }

    void aClickInAChartOrOnAMoveSeeks() {
        WindowDriver app;
        app.trigger("showCharts");
        app.trigger("showDetails");
        app.find<QTabWidget>("inspector").setCurrentIndex(1);
        QTest::qWait(60);
        auto& chart = app.find<ui::LineChart>("walkingChart");
        const QPoint at = chart.positionOf({4000, 50}).toPoint();
        QWidget* plot = chart.childAt(at);
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->mapFrom(&chart, at));
        QVERIFY(std::abs(static_cast<int>(app.playback().wave()) - 4000) < 40);

        auto& list = app.find<QTableView>("moveList");
        const QAbstractItemModelTester tester(list.model());
        const int row = list.rowAt(40);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {60, 40});
        QCOMPARE(app.playback().wave(), app.trace().waveOfMove(row));
        app.typeInto("margin", "5");
        app.settle();
        QCOMPARE(list.model()->rowCount(), app.trace().moves().size());
    }

    void twoBatchingRulesPlayOnOneClock() {
        WindowDriver app;
        app.choose("policyTitle", {"Batching", "By savings"});
        QVERIFY_HAS(app.find<QLabel>("baselineCaption").text(), "25 tours");
        QVERIFY(app.playback().replay().tours(ComparedRun::Policy).size() < 10);
        for (int frame = 0; frame < 40; ++frame) {
            app.playback().advance(10);
            app.window.repaint();
        }
        QVERIFY(app.playback().wave() > 0);
    }

    void zoomAndPanAreShared() {
        WindowDriver app;
        auto& left = app.find<ui::FloorView>("baselineFloor");
        auto& right = app.find<ui::FloorView>("policyFloor");
        const QTransform fitted = right.toView();
        app.trigger("zoom-in");
        QCOMPARE(right.toView().m11(), 1.5 * fitted.m11());
        const double before = right.toView().dx();
        QTest::mousePress(&left, Qt::LeftButton, {}, {100, 100});
        QTest::mouseMove(&left, {130, 100});
        QTest::mouseRelease(&left, Qt::LeftButton, {}, {130, 100});
        QVERIFY(std::abs(right.toView().dx() - before - 30) < 1);
        app.trigger("arrows-fullscreen");
        QCOMPARE(right.toView(), fitted);
    }

    void racksHaveTheColoursOfTheLegend() {
        WindowDriver app;
        app.playback().seek(4000);
        while (app.trace().workIn(app.playback().wave()).baseline.distance >
               50) { // No picks to hide the far racks.
            app.playback().stepBy(1);
        }
        auto& view = app.find<ui::FloorView>("baselineFloor");
        auto& mode = app.find<QComboBox>("colourMode");
        const Floor& floor = *app.trace().setup().floor;
        const auto swatches = [&] { return app.find<ui::Legend>("floorLegend").key().swatches; };
        mode.setCurrentText("Zone");
        QCOMPARE(colourAt(view, pixelOf(app, view, slotCalled(floor, "2-24-R1"))), swatches()[0].first);
        QCOMPARE(colourAt(view, pixelOf(app, view, slotCalled(floor, "10-24-R1"))), swatches()[2].first);

        mode.setCurrentText("Fill");
        app.find<QComboBox>("level").setCurrentText("Level 2");
        for (const SpotId spot : floor.spotsOf(floor.laneAt(9, 0))) {
            const SlotId slot = floor.slotsOf(spot)[3];
            QCOMPARE(colourAt(view, pixelOf(app, view, slot)),
                     swatches()[app.trace().setup().startingStock.policy.skusIn(slot).empty() ? 5 : 4].first);
        }
        QList<QImage> pictures;
        for (int index = 0; index < mode.count(); ++index) {
            mode.setCurrentIndex(index);
            QVERIFY(!pictures.contains(view.grab().toImage()));
            pictures.append(view.grab().toImage());
        }
    }

    void searchAndClickShowASlotWithUsersTextAsText() {
        WindowDriver app;
        const Scratch scratch;
        app.drop(
            {scratch.write("orders.csv", "order,sku,description\n1,<i>A,Red & <b>bold</b> mug\n2,B,Plate\n"),
             scratch.write("slots.csv", "sku,location\n<i>A,02-03-R2\nB,01-01-L1\n")});
        app.settle();
        app.window.showPage("floor");
        auto& search = app.find<ui::SkuSearch>("floorSearch");
        QTest::keyClicks(&search, "MUG");
        QTest::keyClick(&search, Qt::Key_Return);
        QVERIFY_HAS(app.find<QLabel>("slotTitle").text(), "02-03-R2");
        QVERIFY_HAS(app.find<QLabel>("slotContents").text(), "&lt;i&gt;A</b> Red &amp; &lt;b&gt;bold");

        auto& view = app.find<ui::FloorView>("baselineFloor");
        QTest::mouseClick(&view, Qt::LeftButton, {},
                          pixelOf(app, view, slotCalled(*app.trace().setup().floor, "1-1-L1")));
        QCOMPARE(app.find<QLabel>("slotTitle").text(), "01-01-L1 · Without moves");
        QVERIFY_HAS(app.find<QLabel>("slotContents").text(), "Plate");
    }

    void theLeftFloorMakesTheMovesOfItsOwnPolicy() {
        WindowDriver app;
        app.choose("baselineTitle", {"Pickers move stock as they go: Gain (published)"});
        const std::size_t wave = app.trace().waveOfMove(0, ComparedRun::Baseline);
        const Move move = app.trace().movesIn(wave, ComparedRun::Baseline).front();
        const auto slotOnTheLeft = [&] {
            return std::ranges::find(app.playback().holdings(ComparedRun::Baseline), move.sku, &Holding::sku)
                ->slot;
        };
        app.playback().seek(wave);
        QCOMPARE(slotOnTheLeft(), move.from);
        app.playback().seek(wave + 1);
        QCOMPARE(slotOnTheLeft(), move.to);
        QVERIFY_HAS(app.find<QWidget>("moves").accessibleDescription(), "on the left");
    }
};

RESLOT_SUITE(FloorPageTest);

} // namespace reslot::test

#include "floor_page_test.moc"
