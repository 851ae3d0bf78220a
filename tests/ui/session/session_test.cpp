#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/simulation/waves/simulation.h"
#include "core/simulation/waves/trace.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/figure_tile.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMessageBox>
#include <QSlider>

namespace reslot::test {

class SessionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void opensOnAnExampleAndShowsTheEnginesResult() {
        WindowDriver app;
        const Saving expected = simulate(app.window.document().setup()).saving();
        QVERIFY(expected.walkingPercent().mean > 10);
        const auto& tile = dynamic_cast<ui::FigureTile&>(app.find<QWidget>("walkingSaved"));
        const Range range = app.trace().saving().walkingPercent().range();
        QCOMPARE(range.likely, expected.walkingPercent().mean);
        QVERIFY(range.low > 10 && range.low < range.likely);
        QCOMPARE(tile.figure(), ui::Format::percent(range));
        app.trigger("showCharts");
        QCOMPARE(app.find<ui::LineChart>("walkingChart").lines().back().points.back(),
                 QPointF(5000, expected.walking / oneKilometre));
        QVERIFY(app.window.minimumSizeHint().width() <= 1280);
        QVERIFY(app.window.minimumSizeHint().height() <= 720);
    }

    void aDraggedSliderRerunsKeepsThePlayheadAndUndoesAsOne() {
        WindowDriver app;
        app.trigger("showCharts");
        const std::size_t movesBefore = app.trace().moves().size();
        app.playback().seek(3000);
        for (const int position : {3, 2}) {
            app.find<QSlider>("moves_per_tourSlider").setValue(position);
            app.settle();
        }
        app.find<QSlider>("moves_per_tourSlider").setValue(1);
        app.find<QSlider>("moves_per_tourSlider").setValue(0);
        app.settle();
        QCOMPARE(app.trace().moves().size(), 0U);
        QCOMPARE(app.playback().wave(), 3000U);
        QVERIFY(!app.find<ui::LineChart>("walkingChart").lines().front().points.isEmpty());

        app.window.document().history().undo();
        app.settle();
        QCOMPARE(app.trace().moves().size(), movesBefore);
        QCOMPARE(app.find<QDoubleSpinBox>("moves_per_tour").value(), 4);
        QVERIFY(!app.window.document().history().canUndo());
    }

    void showsOnlyTheSettingsThatApply() {
        WindowDriver app;
        app.trigger("showSettings");
        QVERIFY(app.find<QWidget>("margin").isVisible());
        QVERIFY(!app.find<QWidget>("solver").isVisible());
        QTest::keyClick(&app.find<QComboBox>("policy"), Qt::Key_Up);
        app.settle();
        QVERIFY(!app.find<QWidget>("margin").isVisible());
        QVERIFY(app.find<QWidget>("solver").isVisible());
    }

    void whatIsRefusedLeavesEverythingAsItWas() {
        WindowDriver app;
        const Scratch scratch;
        const Trace* const before = &app.trace();
        app.typeInto("products", "5000");
        app.settle();
        QVERIFY_HAS(app.error(), "too few slots");
        QCOMPARE(app.find<QDoubleSpinBox>("products").value(), 750);

        app.typeInto("moves_per_tour", "999");
        app.settle();
        QVERIFY_HAS(app.error(), "from 0 to 100, not '999'");
        QCOMPARE(app.find<QDoubleSpinBox>("moves_per_tour").value(), 4);

        const QString good = scratch.write("good.csv", "order,sku\n1,A\n");
        app.drop({good, scratch.write("bad.csv", "order,sku,qty\n1,A,1\n2,<b>,lots\n")});
        app.settle();
        QVERIFY_HAS(app.error(), "bad.csv, row 3: the quantity 'lots'");
        app.drop(
            {good, scratch.write("slots.csv", "sku,location\nA,09-01-L1\n"),
             scratch.write("floor.json",
                           R"({"aisles": 2, "bays": 2, "aisle_pitch": 3, "bay_width": 1, "end_gap": 1})")});
        app.settle();
        QVERIFY_HAS(app.error(), "slots.csv, row 2: location '09-01-L1' is not on the floor");
        QCOMPARE(&app.trace(), before);
        QVERIFY(!app.window.document().history().canUndo());
        QVERIFY(app.find<QWidget>("products").isEnabled());
    }

    void droppedOrdersPlayOnAProposedFloorAndCanBeSavedAndReopened() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("day 10.csv", "order,sku\n3,C\n4,A\n"),
                  scratch.write("day 9.csv", "order,sku\n1,A\n2,B\n")});
        app.settle();
        QCOMPARE(spelled(*app.trace().setup().orders), "A, B, C, A");
        QVERIFY(app.find<QWidget>("slotsCard").isVisible());
        QVERIFY_HAS(app.find<ui::Banner>("importNotes").text(), "No floor was given");

        app.typeInto("move_seconds", "12");
        app.settle();
        app.window.document().save(scratch.path("mine.reslot"));
        WindowDriver again;
        again.drop({scratch.path("mine.reslot")});
        again.settle();
        QCOMPARE(again.trace().setup().settings()[setting::moveSeconds], 12.0);
        QVERIFY(again.trace().totalOf(3) == app.trace().totalOf(3));
        QVERIFY(!again.window.isWindowModified());
        again.typeInto("move_seconds", "13");
        again.settle();
        QVERIFY(again.window.isWindowModified());
    }

    void asksWhenDatesAreAmbiguous() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("orders.csv", "order,sku,date\n1,A,02/01/2024\n2,B,01/03/2024\n")});
        app.settle();
        const QList<QAbstractButton*> buttons = app.find<QMessageBox>().buttons();
        (*std::ranges::find(buttons, "Month first", &QAbstractButton::text))->click();
        app.settle();
        QCOMPARE(spelled(*app.trace().setup().orders), "B, A");
    }

    void aLongRunCanBeStoppedAndClosedOn() {
        WindowDriver app;
        const auto startLongRun = [&](const char* orders) {
            const Trace* const before = &app.trace();
            app.typeInto("order_count", orders);
            return QTest::qWaitFor([&] { return &app.trace() != before; }, 120'000);
        };
        QVERIFY(startLongRun("300000"));
        app.find<QAbstractButton>("stop").click();
        const std::size_t waves = app.trace().waveCount();
        QTest::qWait(100);
        QCOMPARE(app.trace().waveCount(), waves);
        QVERIFY(!app.trace().isComplete());
        QVERIFY(startLongRun("300001"));
        QVERIFY(app.window.run().isRunning());
        QVERIFY(app.window.close());
    }
};

RESLOT_SUITE(SessionTest);

} // namespace reslot::test

#include "session_test.moc"
