#include "core/io/project/project_file.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/rules/rule_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_lists.h"
#include "tests/support/own_export.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/views/warehouse/building/building_canvas.h"
#include "ui/views/warehouse/building/building_page.h"
#include "ui/views/warehouse/building/what_if_dialog.h"

#include <QComboBox>
#include <QInputDialog>
#include <QListWidget>
#include <QPainter>
#include <QPdfWriter>
#include <QPushButton>

namespace reslot::test {

class BuildingPageTest : public QObject {
    Q_OBJECT

    /// The window on its Building view, used with the mouse.
    struct Drawer : WindowDriver {
        Drawer() { open(); }

        void open() {
            window.showPage("building");
            settle();
        }
        ui::Draft& draft() { return find<ui::BuildingPage>().draft(); }
        ui::BuildingCanvas& canvas() { return find<ui::BuildingCanvas>(); }
        QPoint pixelOf(QPointF metres) { return canvas().toView().map(metres).toPoint(); }
        void choose(const QString& action) {
            find<QAction>(action).trigger();
            settle();
        }
        void drag(QPointF from, QPointF to, Qt::KeyboardModifiers keys = {}) {
            QTest::mousePress(&canvas(), Qt::LeftButton, keys, pixelOf(from));
            QTest::mouseMove(&canvas(), pixelOf((from + to) / 2));
            QTest::mouseRelease(&canvas(), Qt::LeftButton, keys, pixelOf(to));
            settle();
        }
        void click(QPointF at) { drag(at, at); }
        void press(const QString& button) {
            find<QPushButton>(button).click();
            settle();
        }
        QString faults() {
            const QListWidgetItem* first = find<QListWidget>("buildingFaults").item(0);
            return first != nullptr ? first->text() : QString();
        }
    };

private Q_SLOTS:
    void zonesArePaintedAndGetBenches() {
        Drawer app;
        app.choose("startEmpty");
        app.choose("blockTool");
        app.drag({4, 8}, {22, 28});
        app.choose("startTool");
        app.click({5, 4});
        app.choose("zoneTool");
        app.drag({3, 10}, {10, 20});
        app.drag({23, 10}, {16, 20});
        app.typeInto("rackZone", "East");
        app.settle();
        app.drag({20, 10}, {9, 20}, Qt::ShiftModifier);
        QCOMPARE(app.draft().zones().names.size(), 2U);
        QCOMPARE(toQt(app.draft().zones().names.back()), "East");
        app.choose("benchTool");
        app.click({20, 4});
        QVERIFY(app.draft().building().parts.back().as<part::Bench>()->zones ==
                std::vector<std::string>{"East"});
        QCOMPARE(app.faults(), QString());
    }

    void aBuildingIsDrawnAndRun() {
        Drawer app;
        app.choose("startEmpty");
        app.choose("blockTool");
        app.drag({4, 8}, {22, 28});
        app.typeInto("partName", "K");
        QCOMPARE(app.draft().building().parts.back().name, "K05");
        app.choose("wallTool");
        for (const QPointF corner :
             {QPointF(2, 4), QPointF(25, 4), QPointF(25, 32), QPointF(2, 32), QPointF(2, 4)}) {
            app.click(corner);
        }
        QVERIFY_HAS(app.faults(), "no start");
        app.choose("startTool");
        app.click({40, 2});
        QVERIFY_HAS(app.faults(), "No way leads from the start");
        QVERIFY(!app.find<QPushButton>("useBuilding").isEnabled());
        app.choose("doorTool");
        app.drag({25, 29}, {25, 31});
        QCOMPARE(app.faults(), "");
        app.press("useBuilding");
        app.window.showPage("floor");
        app.settle();
        QCOMPARE(app.error(), "");
        QVERIFY(app.trace().isComplete());
        QCOMPARE(app.trace().setup().floor->slotCount(), 5U * 2 * 20 * 3);
        const Route& route = app.playback().replay().tours(ComparedRun::Policy).front().route;
        QVERIFY(route.length > 2 * std::hypot(15, 27));
        for (std::size_t next = 1; next < route.corners.size(); ++next) {
            QVERIFY(!crossingOf({route.corners[next - 1], route.corners[next]}, {{25, 4}, {25, 29}}));
        }
    }

    void partsAreMovedTurnedCopiedAndTypedAndAllIsUndone() {
        Drawer app;
        app.choose("startEmpty");
        app.choose("rackTool");
        app.drag({10, 10}, {20, 10});
        const auto rack = [&] { return app.draft().building().parts.back(); };
        app.choose("selectTool");
        app.drag({15, 9.5}, {18, 14.5});
        QVERIFY(straight(rack().points.front(), {13, 15}) < 1e-6);
        app.typeInto("partLength", "6");
        app.typeInto("rackBays", "4");
        QVERIFY(straight(rack().points.back(), {19, 15}) < 1e-6 && rack().as<part::Rack>()->bays == 4);
        app.trigger("arrow-counterclockwise");
        QVERIFY(straight(rack().line().direction(), {0, 1}) < 1e-6);
        app.trigger("files");
        app.trigger("clipboard");
        QCOMPARE(rack().name, "A02");
        app.drag({5, 5}, {30, 30});
        app.trigger("trash");
        QVERIFY(app.draft().building().parts.empty());
        app.draft().history().setIndex(0);
        QVERIFY(app.draft().isUntouched() && app.window.document().entry().draft == nullptr);
    }

    void aDrawingIsScaledAndKeptWithAnUnfinishedDraft() {
        const Scratch scratch;
        {
            QPdfWriter pdf(scratch.path("plan.pdf"));
            QPainter(&pdf).fillRect(0, 0, 9000, 9000, Qt::black);
        }
        QImage pixels(200, 100, QImage::Format_RGB32);
        pixels.fill(Qt::black);
        QVERIFY(pixels.save(scratch.path("plan.png")) && pixels.save(scratch.path("plan.jpg")));
        scratch.write("plan.svg", "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"20\" "
                                  "height=\"10\"><rect width=\"20\" height=\"10\"/></svg>");
        Drawer app;
        app.choose("startEmpty");
        const auto middle = [&] {
            return app.canvas()
                .grab()
                .toImage()
                .pixelColor(app.canvas().rect().center() + QPoint(3, 3))
                .lightness();
        };
        for (const QString name : {"plan.pdf", "plan.svg", "plan.jpg", "plan.png"}) {
            app.drop({scratch.path(name)});
            QVERIFY2(middle() < 160, qPrintable(name));
        }
        app.drop({scratch.write("cut.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n")});
        QVERIFY_HAS(app.error(), "cut.dxf, line 6: the drawing is cut short");
        const auto backdrop = [&] { return app.draft().building().storeys[0].backdrop.value(); };
        const Metres unit = backdrop().unit;
        app.choose("scaleTool");
        app.drag({10, 10}, {30, 10});
        app.find<QInputDialog>().setDoubleValue(60);
        app.find<QInputDialog>().accept();
        QVERIFY(near(backdrop().unit, 3 * unit));
        app.choose("shiftTool");
        app.drag({20, 20}, {10, 10});
        const QPointF grabbed = ui::BackdropPicture::placementOf(backdrop()).inverted().map(QPointF(20, 15));
        app.choose("fitTool");
        app.drag({20, 15}, {30, 30}, Qt::ShiftModifier);
        QVERIFY(QLineF(ui::BackdropPicture::placementOf(backdrop()).map(grabbed), {30, 30}).length() < 1e-6 &&
                near(backdrop().stretch, 2));
        app.window.document().save(scratch.path("site.reslot"));
        const Backdrop saved =
            readProject(scratch.path("site.reslot")).entries.at(0).draft->storeys[0].backdrop.value();
        QVERIFY(*saved.bytes == *backdrop().bytes && saved.unit == backdrop().unit &&
                saved.origin == backdrop().origin);
    }

    void anInferredSiteIsCorrectedOnOneCanvas() {
        const Scratch scratch;
        Drawer app;
        app.drop({scratch.write("bins.csv", twoHallsAndALoft())});
        app.settle();
        app.open();
        const auto indexOfPart = [&](const Part* one) {
            return static_cast<std::size_t>(one - app.draft().building().parts.data());
        };
        const Building inferred = app.draft().building();
        QVERIFY(std::abs((inferred.bounds().high.x - inferred.bounds().low.x).value() - 33) < 3);
        QVERIFY(inferred.first<part::Start>()->isGuessed);

        const std::size_t start = indexOfPart(app.draft().building().first<part::Start>());
        app.draft().select({start});
        app.typeInto("partX", "10");
        QVERIFY(!app.draft().building().parts[start].isGuessed);
        QVERIFY(app.draft().building().first<part::Stairs>()->isGuessed);

        const Part rack = *inferred.first<part::Rack>();
        app.draft().select({indexOfPart(app.draft().building().first<part::Rack>())});
        app.settle();
        QCOMPARE(app.find<QLineEdit>("rackZone").text(), "North");
        app.typeInto("rackZone", "Cold");
        for (const QString command : {"Cut", "Paste"}) {
            const QList<QAction*> actions = app.find<ui::BuildingPage>().viewActions();
            (*std::ranges::find(actions, command, &QAction::text))->trigger();
            QCOMPARE(app.draft().building().parts.size(), inferred.parts.size() - (command == "Cut" ? 1 : 0));
        }
        QVERIFY(app.draft().building().parts.back().points == rack.points);
        app.settle();
        app.press("useBuilding");
        const Setup& setup = *app.window.document().setup();
        QCOMPARE(setup.floor->slotCount(), 360U);
        QCOMPARE(setup.pickZones.nameOf(setup.floor->find(rack.as<part::Rack>()->listed.at(0)).value()),
                 "Cold");
    }

    void aCadDrawingOpensWithItsLayersAndItsDoubt() {
        const Scratch scratch;
        WindowDriver app;
        app.window.files().open({scratch.write(
            "plan.dxf",
            QByteArray::fromStdString(
                dxfOf("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES 0 LINE 8 Walls 10 0 "
                      "20 0 11 40 21 24 0 LINE 8 Pipes 10 0 20 0 11 60 21 9 0 ENDSEC 0 EOF")))});
        app.settle();
        QVERIFY_HAS(app.find<ui::Banner>("drawingDoubt").text(), "check its scale");
        QCOMPARE(app.find<ui::BuildingCanvas>().picture().value().extent().width(), 60.0);
        app.choose("layers", {"Pipes"});
        QCOMPARE(app.find<ui::BuildingCanvas>().picture().value().extent().width(), 40.0);
    }

    void ownCodesAreGivenToDrawnRacks() {
        const Scratch scratch;
        Drawer app;
        app.drop({scratch.write("export.csv", ownExport())});
        app.settle();
        app.open();
        app.choose("startEmpty");
        app.choose("startTool");
        app.click({4, 4});
        app.choose("blockTool");
        app.drag({4, 8}, {18.5, 18});
        QCOMPARE(app.find<QListWidget>("leftOver").count(), 4);
        app.press("bindCodes");
        QCOMPARE(app.find<QListWidget>("leftOver").count(), 0);
        app.press("useBuilding");
        QCOMPARE(app.error(), "");
        QVERIFY(!app.window.document().setup()->floor->isGrid() &&
                app.window.document().setup()->floor->find("D-10-1"));
    }

    void whatIfPlaysTheDraftBesideTodaysFloor() {
        Drawer app;
        app.window.document().openExample("two-halls");
        app.settle();
        app.window.document().change(settingsOf("order_count=1000 iterations=20000"), {});
        app.settle();
        app.press("bestDepot");
        QVERIFY(app.draft().building().first<part::End>() == nullptr);
        app.choose("endTool");
        app.click({40, 10});
        app.press("whatIf");
        QTRY_VERIFY_WITH_TIMEOUT(!app.find<ui::WhatIfDialog>().isBusy(), 100'000);
        QVERIFY(dynamic_cast<ui::FigureTile&>(app.find<QWidget>("whatIfSaving"))
                    .figure()
                    .contains(QRegularExpression("^[-−]")));
    }

    void aBuildingThatIsRefusedCanBeLookedAt() {
        const Scratch scratch;
        Drawer app;
        app.drop({scratch.write("site.json", "{\"start\": [2.4, 3], \"racks\": [{\"from\": [2, 2], \"to\": "
                                             "[2, 5], \"bays\": 3, \"codes\": \"X{bay}\"}]}")});
        app.settle();
        QVERIFY_HAS(app.error(), "The start is inside");
        const QList<QPushButton*> offers = app.find<ui::Banner>("errorBanner").findChildren<QPushButton*>();
        offers.back()->click();
        app.settle();
        QVERIFY_HAS(app.faults(), "x 2.4 m, y 3.0 m");
    }

    void aislesGoByTheirNamesAndTheLastRoomIsNotBlocked() {
        const Scratch scratch;
        WindowDriver app;
        app.drop({scratch.write("export.csv", ownExport())});
        app.settle();
        auto& names = app.find<QComboBox>("depot_aisleNames");
        Q_EMIT names.activated(names.findText("C"));
        app.settle();
        QCOMPARE(app.window.document().scenario().settings[setting::depotAisle], 3);
        app.window.document().change(setting::blocked, "A-*");
        app.settle();
        QVERIFY_HAS(app.error(), "nowhere to go");
        QVERIFY(app.window.document().scenario().settings[setting::blocked].empty());
    }
};

RESLOT_SUITE(BuildingPageTest);

} // namespace reslot::test

#include "building_page_test.moc"
