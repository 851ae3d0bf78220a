#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/model/rules/rule_settings.h"
#include "core/model/run_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/own_export.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/parts/import/import_dialog.h"
#include "ui/session/recovery.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/warehouse/floor_editor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSlider>
#include <QTableView>
#include <QTableWidget>
#include <QTimer>

namespace reslot::test {

class ManagerTest : public QObject {
    Q_OBJECT

    static void waitFor(const ui::ImportDialog& dialog) {
        QVERIFY(QTest::qWaitFor([&] { return !dialog.panel().isBusy(); }, 60'000));
    }

private Q_SLOTS:
    void anExportBecomesASheetAndAProjectThatReopens() {
        WindowDriver app;
        const Scratch scratch;
        const QString orders = scratch.write("export.csv", ownExport());
        app.drop({orders});
        app.settle();
        app.find<QAction>("reviewImport").trigger();
        app.typeInto("exclude", "PORTO");
        app.settle();
        QVERIFY_HAS(app.find<QLabel>("outcome").text(), "240 orders of 30 SKUs");
        app.find<QPushButton>("applyReading").click();
        app.settle();
        QCOMPARE(app.window.document().setup()->floor->aisleCount(), 4);

        app.trigger("movesPage");
        app.settle();
        app.find<QSlider>("extent").setValue(6);
        app.settle();
        const StopValue chosen = app.window.pages().sheet->point();
        QVERIFY(chosen.moves > 3);
        QVERIFY(chosen.moves <= 6);
        QVERIFY(chosen.saved.walking > 0);
        QCOMPARE(app.find<QTableView>("stepList").model()->rowCount(), static_cast<int>(chosen.steps));
        app.chooseFileAfter("saveSheet", scratch.path("moves.csv"));
        QCOMPARE(scratch.read("moves.csv").count('\n'), static_cast<qsizetype>(chosen.steps) + 1);
        app.chooseFileAfter("saveCase", scratch.path("case.pdf"));
        QVERIFY(scratch.read("case.pdf").startsWith("%PDF"));

        app.window.document().save(scratch.path("mine.reslot"));
        QVERIFY(QFile::remove(orders));
        WindowDriver again;
        again.drop({scratch.path("mine.reslot")});
        again.settle();
        again.trigger("movesPage");
        again.settle();
        QCOMPARE(again.window.pages().sheet->point().moves, chosen.moves);
        again.chooseFileAfter("saveSheet", scratch.path("again.csv"));
        QCOMPARE(scratch.read("again.csv"), scratch.read("moves.csv"));
    }

    void unknownColumnsAreAskedForAndRemembered() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("may.csv", "zork,blip\n1,A\n1,B\n2,A\n3,C\n")});
        app.settle();
        auto& dialog = app.find<ui::ImportDialog>();
        waitFor(dialog);
        QVERIFY(!app.find<QPushButton>("openImport").isEnabled());
        for (const int column : {0, 1}) {
            app.find<QComboBox>(QStringLiteral("role%1").arg(column)).setCurrentIndex(column + 1);
            waitFor(dialog);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        app.find<QPushButton>("openImport").click();
        app.settle();
        QCOMPARE(spelled(*app.trace().setup().orders), "A B, A, C");

        WindowDriver later;
        later.drop({scratch.write("june.csv", "zork,blip\n7,C\n8,D\n")});
        later.settle();
        QCOMPARE(spelled(*later.trace().setup().orders), "C, D");
    }

    void theFloorIsEditedWithTheMouseAndUndone() {
        WindowDriver app;
        app.trigger("warehousePage");
        auto& editor = app.find<ui::FloorEditor>();
        const auto floor = [&] { return app.window.document().setup()->floor; };
        const auto pixelAt = [&](Metres x, Metres y) {
            return editor.toView().map(ui::toPointF({x, y})).toPoint();
        };
        const Metres x = floor()->grid().aisleX(2);

        app.find<QComboBox>("floorTool").setCurrentText("Place the depot");
        QTest::mouseClick(&editor, Qt::LeftButton, {}, pixelAt(x, 0));
        app.settle();
        QCOMPARE(floor()->layout().depotAisle, 2);

        app.find<QComboBox>("floorTool").setCurrentText("Move an aisle");
        QTest::mousePress(&editor, Qt::LeftButton, {}, pixelAt(x, 5));
        QTest::mouseMove(&editor, pixelAt(x + 2, 5));
        QTest::mouseRelease(&editor, Qt::LeftButton, {}, pixelAt(x + 2, 5));
        app.settle();
        QVERIFY(magnitude(floor()->grid().aisleX(2) - x - 2) < 0.25);

        app.window.document().history().undo();
        app.settle();
        QCOMPARE(floor()->grid().aisleX(2), x);
        QCOMPARE(floor()->layout().depotAisle, 2);
    }

    void aCopiedScenarioChangesByItself() {
        WindowDriver app;
        ui::Document& document = app.window.document();
        const Seconds before = document.setup()->settings()[setting::moveSeconds];
        app.find<QAction>("copyScenario").trigger();
        app.settle();
        app.typeInto("move_seconds", "77");
        app.settle();
        const std::vector<Difference> differences = differencesIn(document.project());
        QCOMPARE(differences.size(), 1U);
        QVERIFY_HAS(toQt(differences.front().values.at(1)), "77");
        document.switchTo(0);
        app.settle();
        QCOMPARE(document.setup()->settings()[setting::moveSeconds], before);
    }

    void unsavedWorkOutlivesItsWindow() {
        const Scratch scratch;
        {
            WindowDriver lost;
            ui::Recovery recovery(lost.window.document(), scratch.path("recovery"), 0);
            QSignalSpy copied(&recovery, &ui::Recovery::copied);
            lost.drop({scratch.write("orders.csv", "order,sku\n1,A\n2,B\n2,C\n")});
            lost.settle();
            lost.typeInto("move_seconds", "77");
            QVERIFY(QTest::qWaitFor([&] { return !copied.isEmpty(); }, 60'000));
            QVERIFY(!recovery.findOrphan());
        }
        WindowDriver app;
        ui::Recovery recovery(app.window.document(), scratch.path("recovery"));
        const std::optional<ui::Recovery::Orphan> orphan = recovery.findOrphan();
        QVERIFY(orphan);
        recovery.adopt(*orphan);
        app.settle();
        QCOMPARE(spelled(*app.trace().setup().orders), "A, B C");
        QCOMPARE(app.trace().setup().settings()[setting::moveSeconds], 77.0);
        QVERIFY(app.window.isWindowModified());
    }

    void postageIsLeftOutWithOneClick() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("shop.csv", "order,sku,description\n1,A,Mug\n1,P,Postage\n2,B,Tray\n")});
        app.settle();
        app.find<ui::Banner>("importNotes").findChild<QPushButton*>()->click();
        app.settle();
        QCOMPARE(spelled(*app.window.document().setup()->orders), "A, B");
    }

    void aDecisionIsUndoneAndAValueFilteredInThePreview() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("sites.csv", "order,sku,status,site\n1,A,void,N\n2,B,,N\n3,C,,S\n")});
        app.settle();
        app.find<QAction>("reviewImport").trigger();

        app.settle();
        QVERIFY(!app.find<QCheckBox>("skip_overlap").isVisible());
        QVERIFY(app.find<QCheckBox>("skip_cancelled").isVisible());
        app.find<QCheckBox>("skip_cancelled").click();
        app.settle();
        auto& preview = app.find<QTableWidget>("preview");
        QTest::mouseClick(preview.viewport(), Qt::LeftButton, {},
                          preview.visualItemRect(preview.item(3, 3)).center());
        app.find<QMenu>("filterMenu").actions().at(1)->trigger();
        app.settle();
        app.find<QPushButton>("applyReading").click();
        app.settle();
        QCOMPARE(spelled(*app.window.document().setup()->orders), "A, B");
    }

    void theUserChoosesBetweenTwoFloors() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("locations.csv", "location\n1-1-1-1\n1-2-2-2\n2-1-2-1\n2-2-1-2\n")});
        app.settle();
        QCOMPARE(app.window.document().setup()->floor->aisleCount(), 2);
        app.find<ui::Banner>("importNotes").findChild<QPushButton*>()->click();
        app.find<QPushButton>("chooseA-A-B-L").click();
        app.settle();
        QCOMPARE(app.window.document().setup()->floor->aisleCount(), 4);
    }

    void savingKeepsWhatAnotherProgramHasSaved() {
        WindowDriver app;
        const Scratch scratch;
        const QString path = scratch.path("site.reslot");
        ui::Document& document = app.window.document();
        app.drop({scratch.write("site.csv", "order,sku\n1,A\n2,B\n")});
        app.settle();
        document.save(path);
        app.typeInto("move_seconds", "77");
        app.settle();
        document.save(path);
        Project theirs = readProject(path);
        QCOMPARE(theirs.entries.size(), 1U);
        theirs.entries[0].scenario.settings.set(setting::moveSeconds, 5.0);
        theirs.entries.push_back({{.name = "Added"}});
        writeProject(theirs, path);
        for (int time = 0; time < 2; ++time) {
            app.find<QAction>("save").trigger();
            const Project both = readProject(path);
            QCOMPARE(both.entries.size(), 3U);
            QCOMPARE(both.entries[0].scenario.settings[setting::moveSeconds], 77.0);
            QCOMPARE(both.entries[1].scenario.settings[setting::moveSeconds], 5.0);
            QCOMPARE(both.entries[2].scenario.name, "Added");
        }
    }

    void noOldResultStaysWhereTheWorkFails() {
        WindowDriver app;
        const Scratch scratch;
        QSettings().clear(); // It may remember that this export's postage is to be left out.
        app.window.showPage("staffing");
        app.drop({scratch.write("export.csv", ownExport())});
        app.settle();
        QVERIFY_HAS(app.find<ui::Banner>("importNotes").text(), "1 ordered SKU ('PORTO')");
        QVERIFY(!app.find<QLabel>("veil").isVisible());
        app.window.document().change(settingsOf("shifts=3 shift_hours=12"), {});
        app.settle();
        QVERIFY(app.find<QLabel>("veil").isVisible() && !app.error().isEmpty());
        QVERIFY_HAS(app.find<QLabel>("veil").text(), app.error());
        app.window.document().history().undo();
        app.settle();
        QVERIFY(app.error().isEmpty());
        QVERIFY(!app.find<QLabel>("veil").isVisible());

        app.window.showPage("floor");
        app.settle();
        app.find<QPushButton>("toSheet").click();
        app.settle();
        QVERIFY(app.trace().setup().scenario.plans.policy != nullptr);
    }

    void theFloorIsEditedFromTheKeyboard() {
        WindowDriver app;
        app.window.showPage("warehouse");
        auto& editor = app.find<ui::FloorEditor>();
        const auto press = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
            QTest::keyClick(&editor, key, modifiers);
        };
        app.find<QComboBox>("floorTool").setCurrentIndex(1);
        for (const Qt::Key key :
             {Qt::Key_Up, Qt::Key_Up, Qt::Key_Up, Qt::Key_Right, Qt::Key_Right, Qt::Key_Return}) {
            press(key);
        }
        app.settle();
        const std::shared_ptr<const Setup> blocked = app.window.document().setup();
        QCOMPARE(blocked->settings()[setting::blocked], "02-03-L1, 02-03-L2");

        app.find<QComboBox>("floorTool").setCurrentIndex(3);
        press(Qt::Key_Return, Qt::ShiftModifier);
        press(Qt::Key_Right);
        press(Qt::Key_Return);
        app.settle();
        QVERIFY(app.window.document().setup()->floor->grid().aisleX(1) >
                blocked->floor->grid().aisleX(1) + 1);
    }
};

RESLOT_SUITE(ManagerTest);

} // namespace reslot::test

#include "manager_test.moc"
