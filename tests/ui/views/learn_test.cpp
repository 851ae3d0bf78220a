#include "core/io/documents/lesson_file.h"
#include "core/io/project/project_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/session/playback/video.h"
#include "ui/views/learn/reslot_exercise_view.h"
#include "ui/views/learn/route_exercise_view.h"
#include "ui/views/learn/spotlight.h"
#include "ui/views/learn/step_dialog.h"

#include <QLabel>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>
#include <QTabWidget>
#include <QTableView>

namespace reslot::test {

class LearnTest : public QObject {
    Q_OBJECT

    /// With RESLOT_PICTURES, each answer is saved in that folder.
    static void savePictureIfAsked(WindowDriver& app, const QString& name) {
        if (qEnvironmentVariableIsSet("RESLOT_PICTURES")) {
            QTest::qWait(700);
            QVERIFY(
                app.window.grab().save(qEnvironmentVariable("RESLOT_PICTURES") + "/lesson-" + name + ".png"));
        }
    }

private Q_SLOTS:
    void everyLessonPlaysToItsEndWithTheFiguresOfItsRuns_data() {
        QTest::addColumn<QString>("path");
        for (const QString& path : builtInLessons()) {
            QTest::newRow(qPrintable(lessonName(path))) << path;
        }
    }

    void everyLessonPlaysToItsEndWithTheFiguresOfItsRuns() {
        QFETCH(QString, path);
        WindowDriver app;
        app.trigger("learnPage");
        app.find<QPushButton>("lesson-" + lessonName(path)).click();
        int number = 0;
        for (const LessonStep& step : readLesson(path).steps) {
            app.settle();
            const auto& spotlight = app.find<ui::Spotlight>();
            QTRY_VERIFY(!spotlight.veils().isEmpty());
            QVERIFY2(spotlight.target() != nullptr, step.pointsAt.c_str());
            const ui::Player* player = app.window.currentPage().player();
            QVERIFY(player == nullptr || !player->isPlaying());

            // From the scenario that is on screen, and not from the lesson's.
            const std::vector<double> values = step.kind->run(app.window.document().setup()->scenario, {});
            app.find<QPushButton>(QString("answer%1").arg(step.rightAnswer(values) + 1)).click();
            if (player != nullptr) {
                QVERIFY(player->isPlaying() && !spotlight.veils().isEmpty());
                app.find<QPushButton>("nextStep").click();
            }
            QCOMPARE(app.find<QLabel>("lessonText").text(),
                     QString::fromStdString(step.fillIn(step.outcome, values)));
            QVERIFY(spotlight.veils().isEmpty());
            savePictureIfAsked(app, lessonName(path) + QString::number(++number));
            if (player == &app.playback() &&
                step.kind->measures[step.question.measure].key == "walking_saved_pct") {
                // The wave on screen would give the same answer.
                const Pair<Work> shown = app.trace().workIn(app.playback().wave());
                std::vector<double> pictured = values;
                pictured[step.question.measure] =
                    percentSaved(shown.policy.distance, shown.baseline.distance);
                QCOMPARE(step.rightAnswer(pictured), step.rightAnswer(values));
            }
            app.find<QPushButton>("nextStep").click();
        }
        QVERIFY(app.find<QLabel>("lessonText").text().startsWith("1. "));
        app.find<QPushButton>("nextStep").click();
        app.settle();
        QVERIFY(app.error().isEmpty());
        QVERIFY(app.window.currentPage().use() == Use::Lessons);
        QCOMPARE(app.find<QPushButton>("lesson-" + lessonName(path)).accessibleDescription(), "Done");
    }

    void theOpenScenarioBecomesALessonStep() {
        const Scratch scratch;
        WindowDriver app;
        app.window.document().change(setting::moveSeconds, 77.0);
        app.settle();
        app.trigger("learnPage");
        app.find<QPushButton>("makeLessonStep").click();
        const auto& dialog = app.find<ui::StepDialog>();
        const QString path = scratch.path("mine.json");
        dialog.addTo(path);
        app.find<QLineEdit>("stepLimits").setText("2,5");
        dialog.addTo(path);
        app.find<QLineEdit>("stepLimits").setText("9; 3");
        QVERIFY_HAS(refusalOf([&] { dialog.addTo(path); }), "rising numbers");
        const Lesson lesson = readLesson(path);
        QCOMPARE(lesson.steps.size(), 2U);
        QCOMPARE(lesson.steps.back().scenario.settings[setting::moveSeconds].value(), 77.0);
        QCOMPARE(lesson.steps.back().question.answers.front().below, 2.5);
    }

    void aLessonLeavesTheUsersWorkAlone() {
        const Scratch scratch;
        WindowDriver app;
        app.drop({sample("project-v1/small.reslot")});
        app.settle();
        ui::Document& document = app.window.document();
        const Scenario own = document.scenario();
        app.window.openLesson("routing");
        app.settle();
        app.typeInto("order_size", "7");
        app.settle();
        QVERIFY(!document.scenario().orders);
        QVERIFY(!document.isModified());
        document.save(scratch.path("during.reslot"));
        QCOMPARE(readProject(scratch.path("during.reslot")).entries[document.project().current].scenario.name,
                 own.name);
        document.giveBack();
        app.settle();
        QVERIFY(document.setup()->scenario == own);
        QVERIFY(!app.find<QLabel>("lessonText").isVisible());
    }

    void presentingIsLargeAndWorksFromTheKeyboard() {
        WindowDriver app;
        const int usual = app.find<QLabel>("policyCaption").fontMetrics().height();
        const int usualColumn = app.find<QTableView>("stepList").columnWidth(0);
        app.window.openLesson("routing");
        app.settle();
        app.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&app.window));
        QTest::keyClick(&app.window, Qt::Key_F11);
        QVERIFY(app.window.isFullScreen());
        QVERIFY(app.find<QWidget>("places").isHidden());
        QVERIFY(app.find<QLabel>("policyCaption").fontMetrics().height() > usual);
        QVERIFY(app.find<QTableView>("stepList").columnWidth(0) > usualColumn);
        QTest::keyClick(&app.window, Qt::Key_PageDown);
        QVERIFY(app.playback().isPlaying());
        QTest::keyClick(&app.window, Qt::Key_9, Qt::ControlModifier);
        QCOMPARE(app.window.currentPage().use(), Use::Lessons);
        QTest::keyClick(&app.window, Qt::Key_Escape);
        QVERIFY(!app.window.isFullScreen());
        QCOMPARE(app.find<QLabel>("policyCaption").fontMetrics().height(), usual);
        QCOMPARE(app.find<QTableView>("stepList").columnWidth(0), usualColumn);
    }

    void theExercisesAreScoredFromClicks() {
        WindowDriver app;
        app.trigger("learnPage");
        const auto click = [&](const Setup& setup, SlotId slot) {
            auto& floor = app.find<ui::PlainFloor>();
            QTest::mouseClick(
                &floor, Qt::LeftButton, {},
                floor.toView().map(ui::FloorShapes(*setup.floor).rectOf(slot).center()).toPoint());
        };
        app.find<QTabWidget>("learnTabs").setCurrentIndex(1);
        const RouteExercise& route = app.find<ui::RouteExerciseView>().exercise();
        std::ranges::for_each(route.picks(), [&](SlotId slot) { click(*route.setup(), slot); });
        QVERIFY(route.isDone());
        QVERIFY(
            app.find<QWidget>("score").accessibleDescription().startsWith(QString::number(route.score())));

        app.find<QTabWidget>("learnTabs").setCurrentIndex(2);
        const ReslotExercise& moves = app.find<ui::ReslotExerciseView>().exercise();
        for (const SkuId sku : moves.today().ids()) {
            for (const SlotId slot : moves.plan()[sku] != moves.optimisers()[sku]
                                         ? std::vector{moves.plan()[sku], moves.optimisers()[sku]}
                                         : std::vector<SlotId>()) {
                click(*moves.setup(), slot);
            }
        }
        QVERIFY(app.find<QWidget>("score").accessibleDescription().startsWith("100"));
    }

    void withoutFfmpegAVideoIsNumberedPictures() {
        const Scratch scratch;
        WindowDriver app;
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", scratch.path().toLocal8Bit());
        const QDir frames(
            ui::recordVideo(app.window.currentPage(), app.playback(), scratch.path("a.mp4"), 0.2));
        qputenv("PATH", path);
        QCOMPARE(frames.entryList(QDir::Files).size(), 5);
        QVERIFY(QImage(frames.filePath("00001.png")) != QImage(frames.filePath("00005.png")));
    }

    void withFfmpegItHasAFrameForEachTwentyFifthOfASecond() {
        if (QStandardPaths::findExecutable("ffprobe").isEmpty()) {
            QSKIP("ffmpeg is not installed.");
        }
        const Scratch scratch;
        WindowDriver app;
        ui::recordVideo(app.window.currentPage(), app.playback(), scratch.path("a.mp4"), 0.4);
        QProcess probe;
        probe.start("ffprobe", {"-v", "error", "-show_entries", "stream=nb_frames", "-of", "csv=p=0",
                                scratch.path("a.mp4")});
        QVERIFY(probe.waitForFinished());
        QCOMPARE(probe.readAll().trimmed(), "10");
    }
};

RESLOT_SUITE(LearnTest);

} // namespace reslot::test

#include "learn_test.moc"
