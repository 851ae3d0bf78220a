#include "core/io/project/project_file.h"
#include "core/model/demand/order_generator.h"
#include "core/model/run_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/widgets/text_grid.h"
#include "ui/views/experiments/design_form.h"
#include "ui/views/experiments/effect_chart.h"
#include "ui/views/experiments/experiments_page.h"
#include "ui/views/experiments/studies_dialog.h"
#include "ui/views/experiments/study_charts.h"
#include "ui/views/floor/comparison_dialog.h"
#include "ui/views/floor/side_by_side.h"

#include <QComboBox>
#include <QCompleter>
#include <QFile>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>

namespace reslot::test {

class ExperimentsPageTest : public QObject {
    Q_OBJECT

    static void openSmall(WindowDriver& app) {
        app.window.document().change(setting::orderCount, 1600);
        app.settle();
        app.trigger("experimentsPage");
        app.typeInto("levels1", "gain, payback");
        app.typeInto("levels2", "1, 2, 3");
    }

private Q_SLOTS:
    void theMenuSavesARowForEachWave() {
        const Scratch scratch;
        WindowDriver app;
        QTimer::singleShot(0, &app.window, [&] {
            auto& dialog = app.find<QFileDialog>();
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(scratch.path("waves.csv"));
            static_cast<QDialog&>(dialog).accept();
        });
        app.trigger("export-waves");
        QFile file(scratch.path("waves.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(static_cast<std::size_t>(file.readAll().count('\n')), app.trace().waveCount() + 1);
    }

    void everyKindHasAFirstDesignAndItsSettingsCanBeFoundByTyping() {
        WindowDriver app;
        app.window.showPage("experiments");
        auto& kind = app.find<QComboBox>("experimentKind");
        for (int index = kind.count() - 1; index >= 0; --index) {
            kind.setCurrentIndex(index);
            Q_EMIT kind.activated(index);
            QCOMPARE(app.find<ui::DesignForm>().experiment().factors.size(), 2U);
        }
        QCompleter& filter = *app.find<QComboBox>("varied1").completer();
        filter.setCompletionPrefix("MARGIN");
        QCOMPARE(filter.completionCount(), 1);
        QVERIFY_HAS(filter.currentCompletion(), "Safety margin");
    }

    void twoScenariosAreComparedAndPlayedOnOneClock() {
        WindowDriver app;
        app.window.document().copyScenario();
        app.settle();
        app.window.document().change(setting::walkingSpeed, 2.0);
        app.settle();
        app.find<QAction>("compareScenarios").trigger();
        const auto& dialog = app.find<ui::ComparisonDialog>();
        QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 60'000);
        QVERIFY(app.find<QLabel>("comparisonVerdict")
                    .text()
                    .startsWith(toQt(inQuotes(app.window.document().scenario().name))));
        app.find<QTabWidget>("comparisonTabs").setCurrentIndex(1);
        QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 60'000);
        app.find<ui::SideBySide>().clock().seek(3 * oneHour);
        const auto ordersDone = [&](const QString& side) {
            return app.find<QLabel>(side + "Progress").text().section(u' ', 0, 0).toInt();
        };
        QVERIFY(ordersDone("left") > 0 && ordersDone("right") > ordersDone("left"));
    }

    void saysWhenItsRunsAreOfOtherData() {
        WindowDriver app;
        openSmall(app);
        app.find<QPushButton>("runExperiment").click();
        app.settle();
        QVERIFY(!app.find<QLabel>("experimentStatus").text().contains("other data"));
        const Scratch scratch;
        app.drop({scratch.write("orders.csv", "order,sku\n1,A\n2,B\n")});
        app.settle();
        QVERIFY_HAS(app.find<QLabel>("experimentStatus").text(), "other data: A web shop");
    }

    void runsStopsResumesFromAFileAndPlaysARun() {
        const Scratch scratch;
        {
            WindowDriver app;
            openSmall(app);
            app.find<QPushButton>("runExperiment").click();
            app.find<QPushButton>("runExperiment").click();
            QVERIFY(app.window.document().isModified());
            app.window.document().save(scratch.path("p.reslot"));
        }
        WindowDriver app;
        app.drop({scratch.path("p.reslot")});
        app.settle();
        app.trigger("experimentsPage");
        app.find<QPushButton>("resumeExperiment").click();
        app.settle();
        const Experiment experiment = app.window.document().project().experiments.at(0);
        QVERIFY(experiment.isComplete());
        QVERIFY(experiment.runCount() == 18);

        auto& tabs = *app.find<ui::ExperimentsPage>().findChild<QTabWidget*>();
        tabs.setCurrentIndex(4);
        auto& runs = app.find<QTableView>("runList");
        runs.sortByColumn(4, Qt::DescendingOrder);
        const auto best = std::ranges::max_element(experiment.results, {},
                                                   [](const auto& run) { return run.second.front(); });
        QCOMPARE(runs.model()->index(0, 4).data().toString(), QString::number(best->second.front(), 'f', 2));

        tabs.setCurrentIndex(2);
        auto& heat = app.find<ui::EffectChart>("heatMap");
        const std::size_t run = heat.data().effects.at(3).typicalRun;
        QTest::mouseClick(&heat, Qt::LeftButton, {}, heat.positionOf(3).toPoint());
        app.settle();
        QVERIFY(app.playback().isPlaying());
        QCOMPARE(app.trace().saving().hours().mean, experiment.results.at(run).front());
        app.find<ui::Banner>("wayBack").findChild<QPushButton*>()->click();
        app.settle();
        QVERIFY(app.window.document().scenario().settings == experiment.base.settings);
        QVERIFY(app.find<ui::ExperimentsPage>().isVisible());
    }

    void badLevelsAreRefusedAndTuningOffersItsWinner() {
        WindowDriver app;
        app.window.document().change(setting::movesPerTour, 0);
        openSmall(app);
        app.typeInto("levels2", "1, many");
        app.find<QPushButton>("runExperiment").click();
        QVERIFY_HAS(app.error(), "Moves per tour");
        app.typeInto("levels2", "0, 3");
        app.find<QPushButton>("tune").click();
        app.settle();
        // In so few orders the moves have not yet paid for themselves by a clear margin.
        QVERIFY(!app.find<ui::Banner>("tuned").findChild<QPushButton*>());

        app.window.document().change(setting::orderCount, 8000);
        app.settle();
        app.find<QPushButton>("tune").click();
        app.settle();
        auto* useThese = app.find<ui::Banner>("tuned").findChild<QPushButton*>();
        QVERIFY(useThese);
        useThese->click();
        app.settle();
        QCOMPARE(app.window.document().scenario().settings[setting::movesPerTour], 3);
    }

    void aStudyOpensFromTheWindow() {
        WindowDriver app;
        app.find<QAction>("studies").trigger();
        auto& dialog = app.find<ui::StudiesDialog>();
        QCOMPARE(dialog.findChild<QComboBox*>()->count(), 5);
        dialog.findChild<QComboBox*>()->setCurrentIndex(4);
        dialog.findChild<QPushButton*>()->click();
        QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 500'000);
        QVERIFY_HAS(dialog.findChild<QTextBrowser*>()->toPlainText(), "4.676 (4.676)");
        QVERIFY(!dialog.findChild<QTabWidget*>()->isTabEnabled(1));
    }

    void drawsAStudysPublishedFiguresDashed() {
        const Reproduction result{
            .figures = {{"", "days", "6", "before", 5, 4, 6}, {"", "days", "7", "before", 4, 3, 7}},
            .charts = {{"days", "A day", "Posts", "Hours"}},
            .notes = {}};
        const std::unique_ptr<QWidget> charts(ui::chartsOf(result));
        const auto& lines = charts->findChild<ui::LineChart*>()->lines();
        QCOMPARE(lines.size(), 2U);
        QCOMPARE(lines[0].points, (QList<QPointF>{{6, 4}, {7, 3}}));
        QCOMPARE(lines[1].points, (QList<QPointF>{{6, 5}, {7, 4}}));
        QVERIFY(!lines[0].dashed && lines[1].dashed);
    }
};

RESLOT_SUITE(ExperimentsPageTest);

} // namespace reslot::test

#include "experiments_page_test.moc"
