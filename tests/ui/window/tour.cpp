#include "tests/ui/window/tour.h"

#include "core/io/documents/lesson_file.h"
#include "core/model/demand/order_generator.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/own_export.h"
#include "ui/parts/floor/colouring.h"
#include "ui/parts/import/import_dialog.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/experiments/studies_dialog.h"
#include "ui/views/floor/comparison_dialog.h"
#include "ui/views/learn/reslot_exercise_view.h"
#include "ui/views/warehouse/building/building_page.h"
#include "ui/views/warehouse/building/what_if_dialog.h"
#include "ui/window/manual.h"

#include <QComboBox>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>

namespace reslot::test {
namespace {

class Guide {
public:
    Guide(WindowDriver& app, const std::function<void(const QString&, QWidget&)>& look)
        : app_(app), look_(look) {}

    void showExamples() {
        app_.playback().seekMove(app_.trace().moves().size() / 2);
        stopAt("floor");
        app_.trigger("showSettings");
        stopAt("floor-settings");
        app_.trigger("showSettings");
        app_.trigger("showCharts");
        app_.trigger("showDetails");
        stopAt("floor-moves");
        app_.find<QTabWidget>("inspector").setCurrentIndex(0);
        stopAt("floor-figures");
        app_.trigger("showCharts");
        app_.find<QTabWidget>("inspector").setCurrentIndex(2);
        stopAt("floor-slot");
        app_.find<QComboBox>("colourMode").setCurrentIndex(static_cast<int>(ui::ColourMode::Walking));
        stopAt("floor-walking");
        app_.find<QComboBox>("colourMode").setCurrentIndex(0);
        app_.trigger("showDetails");
        app_.trigger("badge-3d");
        app_.playback().setRacing(true);
        app_.playback().seek(app_.playback().wave() + 40, 60);
        stopAt("floor-3d-race");
        app_.playback().setRacing(false);
        app_.trigger("badge-3d");
        for (const QString example : {"two-blocks", "seasons", "stations", "shared-slots"}) {
            app_.window.showPage("floor");
            app_.window.document().openExample(example);
            stopAt(example);
        }
    }

    void showBuilding() {
        app_.window.showPage("floor");
        app_.window.document().openExample("two-halls");
        stopAt("two-halls");
        app_.window.showPage("building");
        stopAt("building");
        ui::Draft& draft = app_.find<ui::BuildingPage>().draft();
        draft.edit({}, [](Building& building, Selected& selected) {
            selected = addParts(std::array{Part{part::End{}, {{3, 2}}}}, building);
        });
        draft.select({3});
        stopAt("building-fault");
        draft.edit({}, [](Building& building, Selected&) { building.parts.pop_back(); });
        app_.settle();
        app_.find<QPushButton>("whatIf").click();
        auto& dialog = app_.find<ui::WhatIfDialog>();
        waitUntil([&] { return !dialog.isBusy(); });
        leave("what-if", dialog);
        draft.history().setIndex(0);
    }

    void showOwnExport() {
        app_.window.showPage("floor");
        app_.drop({scratch_.write("export.csv", ownExport())});
        stopAt("own-postage");
        app_.window.showPage("staffing");
        app_.window.document().change(settingsOf("shifts=3 shift_hours=12"), {});
        stopAt("own-failure");
        app_.window.document().history().undo();
        app_.window.showPage("moves");
        stopAt("own-moves");
        const StopValue point = app_.window.pages().sheet->point();
        app_.window.document().adopt(ui::withSheetIssuedToday(app_.window.document().scenario(),
                                                              *app_.window.pages().sheet->plan(), point),
                                     {});
        for (const QString view : {"files", "data", "operation", "summary", "follow-up", "floor", "warehouse",
                                   "staffing", "crew", "seasons", "plan"}) {
            app_.window.showPage(view);
            stopAt("own-" + view);
        }
        app_.find<QTabWidget>("planCharts").setCurrentIndex(1);
        stopAt("own-objectives");
        app_.find<QTabWidget>("planCharts").setCurrentIndex(0);
        app_.window.showPage("floor");
        app_.drop({scratch_.write("bad.csv", "order,sku,quantity\n1,A,many\n")});
        stopAt("refusal");
        app_.find<ui::Banner>("errorBanner").findChildren<QPushButton*>().back()->click();
        auto& dialog = app_.find<ui::ImportDialog>();
        waitUntil([&] { return !dialog.panel().isBusy(); });
        leave("import", dialog);
    }

    void showLoop() {
        MadeUpShop shop;
        app_.drop({scratch_.write("march.csv", shop.exportOf(28))});
        app_.settle();
        app_.window.showPage("operation");
        stopAt("calibration");
        app_.window.showPage("moves");
        app_.settle();
        app_.chooseFileAfter("saveSheet", scratch_.path("moves.csv"));
        shop.carryOut(app_.window.document().scenario().sheets.back()->moves);
        shop.shiftDemand();
        app_.drop({scratch_.write("april.csv", shop.exportOf(28))});
        stopAt("follow-up");
        app_.window.showPage("data");
        app_.settle();
        app_.find<QTableView>("skuList").selectRow(1);
        stopAt("sku");
    }

    void showExperiment() {
        app_.window.document().openExample("web-shop");
        app_.settle();
        app_.window.document().change(setting::orderCount, 1600);
        app_.settle();
        app_.window.showPage("experiments");
        stopAt("experiments");
        app_.find<QPushButton>("runExperiment").click();
        auto& tabs = *app_.window.currentPage().findChild<QTabWidget*>();
        for (int tab = 0; tab < tabs.count(); ++tab) {
            tabs.setCurrentIndex(tab);
            stopAt(QStringLiteral("results-%1").arg(tab + 1));
        }
    }

    void showDialogs() {
        app_.window.document().copyScenario();
        app_.settle();
        app_.window.document().change(setting::movesPerTour, 1);
        app_.settle();
        auto& comparison = open<ui::ComparisonDialog>("compareScenarios");
        waitUntil([&] { return !comparison.isBusy(); });
        look_("comparison", comparison);
        comparison.findChild<QTabWidget*>()->setCurrentIndex(1);
        waitUntil([&] { return !comparison.isBusy(); });
        leave("side-by-side", comparison);
        leave("manual", open<ui::Manual>("manual"));
        auto& studies = open<ui::StudiesDialog>("studies");
        studies.findChild<QPushButton*>()->click();
        waitUntil([&] { return !studies.isBusy(); });
        leave("studies", studies);
    }

    void showLearning() {
        app_.window.showPage("learn");
        stopAt("learn");
        app_.find<QTabWidget>("learnTabs").setCurrentIndex(1);
        stopAt("exercise-route");
        app_.find<QTabWidget>("learnTabs").setCurrentIndex(2);
        app_.find<QPushButton>("finished").click();
        stopAt("exercise-moves");
        app_.window.openLesson("slotting");
        stopAt("lesson-question");
        app_.find<QPushButton>("answer1").click();
        stopAt("lesson-answer");
    }

private:
    static void waitUntil(const std::function<bool()>& isReady) {
        if (!QTest::qWaitFor(isReady, 500'000)) {
            qFatal("A dialog did not settle");
        }
    }

    void stopAt(const QString& name) {
        app_.settle();
        if (ui::Player* player = app_.window.currentPage().player()) {
            player->setPlaying(false);
        }
        QTest::qWait(60); // Layouts and the lesson's ring follow later.
        look_(name, app_.window);
    }

    template <class Dialog>
    Dialog& open(const QString& action) {
        app_.find<QAction>(action).trigger();
        return app_.find<Dialog>();
    }

    void leave(const QString& name, QDialog& dialog) {
        QTest::qWait(60);
        look_(name, dialog);
        dialog.reject();
    }

    WindowDriver& app_;
    const std::function<void(const QString&, QWidget&)>& look_;
    Scratch scratch_;
};

} // namespace

void tourTheWindow(WindowDriver& app, const std::function<void(const QString&, QWidget&)>& look) {
    Guide guide(app, look);
    guide.showExamples();
    guide.showBuilding();
    guide.showOwnExport();
    guide.showLoop();
    guide.showExperiment();
    guide.showDialogs();
    guide.showLearning();
}

} // namespace reslot::test
