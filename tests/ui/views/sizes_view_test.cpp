#include "core/model/demand/order_generator.h"
#include "core/model/size_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/stacked_bars.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/views/floor/floor_view.h"
#include "ui/views/floor/rack_front.h"
#include "ui/views/warehouse/floor_editor.h"

#include <QComboBox>
#include <QLabel>

namespace reslot::test {

class SizesViewTest : public QObject {
    Q_OBJECT

    static void openMixedRacks(WindowDriver& app) {
        app.window.document().openExample("mixed-racks");
        app.settle();
        app.trigger("floorPage");
        app.window.document().change(setting::orderCount, 3000);
        app.settle();
    }

private Q_SLOTS:
    void theFloorShowsRefillsOnlyWhereThereAreSizes() {
        WindowDriver app;
        app.trigger("showCharts");
        QVERIFY(!app.find<QWidget>("refillChart").isVisible());
        openMixedRacks(app);
        QVERIFY(app.find<QWidget>("refillChart").isVisible());
        QVERIFY_HAS(app.find<QLabel>("remarks").text(), "refilling");
        auto& mode = app.find<QComboBox>("colourMode");
        auto& floor = app.find<QWidget>("policyFloor");
        const QImage byPicks = floor.grab().toImage();
        mode.setCurrentText("Days of supply");
        QVERIFY(floor.grab().toImage() != byPicks);
        app.window.document().openExample("web-shop");
        app.settle();
        QCOMPARE(mode.findText("Days of supply"), -1);
    }

    void theRacksFrontIsToScale() {
        WindowDriver app;
        openMixedRacks(app);
        ui::FloorOptions options;
        ui::RackFront front(app.playback(), options);
        front.resize(front.sizeHint());
        options.select({.slot = slotCalled(*app.playback().setup().floor, "07-05-L1")});
        const std::vector<std::pair<SlotId, QRectF>> shelves = front.shelves();
        // From the top: a bin, a flow rack and a pallet.
        QCOMPARE(qRound(shelves[2].second.height() / shelves[0].second.height()), 7);
        QCOMPARE(qRound(shelves[2].second.width() / shelves[1].second.width()), 2);
        QVERIFY(shelves[1].second.bottom() < shelves[2].second.top());
    }

    void plansAndTheSheetSplitTheirHours() {
        WindowDriver app;
        openMixedRacks(app);
        app.trigger("planPage");
        app.settle();
        const auto& bars = dynamic_cast<ui::StackedBars&>(app.find<QWidget>("planHours")).bars();
        QCOMPARE(bars.size(), 4U);
        // Frequency slotting refills more than the search.
        QVERIFY(bars[2].values[2] > bars[1].values[2]);
        app.trigger("movesPage");
        app.settle();
        QVERIFY_HAS(app.find<QLabel>("sheetRemark").text(), "refilling");
    }

    void paintingATypeChangesWhatASlotHolds() {
        WindowDriver app;
        app.trigger("warehousePage");
        QVERIFY_HAS(app.find<QLabel>("fit").text(), "Fit is unchecked");
        openMixedRacks(app);
        app.trigger("warehousePage");
        app.find<QComboBox>("floorTool").setCurrentText("Paint types of slots");
        app.find<QComboBox>("brushType").setCurrentText("pallet");
        app.find<QComboBox>("brushLevel").setCurrentText("Level 2");
        auto& editor = app.find<ui::FloorEditor>();
        const std::shared_ptr<const Floor> floor = app.window.document().setup()->floor;
        const auto pixelOf = [&](const char* code) {
            return editor.toView()
                .map(ui::FloorShapes(*floor).rectOf(slotCalled(*floor, code)).center())
                .toPoint();
        };
        QTest::mousePress(&editor, Qt::LeftButton, {}, pixelOf("01-02-L2"));
        QTest::mouseMove(&editor, pixelOf("01-04-L2"));
        QTest::mouseRelease(&editor, Qt::LeftButton, {}, pixelOf("01-04-L2"));
        app.settle();
        const auto typeOf = [&](const char* code) {
            return app.window.document().setup()->rules.fit().kindOf(slotCalled(*floor, code)).type;
        };
        QCOMPARE(typeOf("01-03-L2"), "pallet");
        QCOMPARE(typeOf("01-03-L3"), "bin");
        QCOMPARE(typeOf("01-05-L2"), "bin");
    }
};

RESLOT_SUITE(SizesViewTest);

} // namespace reslot::test

#include "sizes_view_test.moc"
