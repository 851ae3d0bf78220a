#include "core/io/documents/lesson_file.h"
#include "core/io/project/project_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/theme/format.h"
#include "ui/session/playback/clock.h"
#include "ui/session/playback/video.h"
#include "ui/views/learn/reslot_exercise_view.h"
#include "ui/views/learn/route_exercise_view.h"
#include "ui/views/learn/spotlight.h"
#include "ui/views/learn/step_dialog.h"
#include "ui/views/plan/plan_floor.h"
#include "ui/views/plan/plan_page.h"
#include "ui/views/staffing/telling_moment.h"

#include <QLabel>
#include <QListWidget>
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

    /// The share of the pixels in which two floors differ.
    static double differenceBetween(QWidget& left, QWidget& right) {
        const QImage one = left.grab().toImage();
        const QImage other = right.grab().toImage().scaled(one.size());
        int differing = 0;
        for (int pixel = 0; pixel < one.width() * one.height(); ++pixel) {
            const QPoint at(pixel % one.width(), pixel / one.width());
            differing += one.pixel(at) != other.pixel(at) ? 1 : 0;
        }
        return 1.0 * differing / (one.width() * one.height());
    }

    /// The tours that are drawn would give the same answer as the whole run.
    static void checkTours(WindowDriver& app, const LessonStep& step, std::vector<double> values) {
        const ui::Playback& playback = app.playback();
        if (step.tellsOneMove()) {
            QVERIFY(playback.moveToTell().has_value());
            return;
        }
        Pair<Metres> drawn{};
        for (const ComparedRun side : bothRuns) {
            const std::span<const Tour> tours = playback.replay(side).tours(side);
            for (const Tour& tour : playback.showsWholeWave() ? tours : tours.last(1)) {
                drawn[side] += tour.route.length;
            }
        }
        const std::size_t right = step.rightAnswer(values);
        values[step.kind->measureCalled("walking_saved_pct")] = percentSaved(drawn.policy, drawn.baseline);
        QCOMPARE(step.rightAnswer(values), right);
        QVERIFY(differenceBetween(app.find<QWidget>("baselineFloor"), app.find<QWidget>("policyFloor")) >
                0.005);
    }

    static void checkPlans(WindowDriver& app, const LessonStep& step, const std::vector<double>& values) {
        auto& before = app.find<ui::PlanFloor>("floorBefore");
        auto& after = app.find<ui::PlanFloor>("planFloor");
        const ui::PlanBoard& board = app.window.pages().plan->board();
        const Saving shown = savingBetween({board.entries()[before.row()].result.value().work.later,
                                            board.entries()[after.row()].result.value().work.later},
                                           board.comparison()->model().labour);
        const bool isOfWalking = step.figure().key == "walking_saved_pct";
        QVERIFY(std::abs((isOfWalking ? shown.walkingPercent() : shown.hoursPercent()).mean -
                         values[step.question.measure]) < 0.01);
        QVERIFY(differenceBetween(before, after) > 0.005);
    }

    /// Where a step speaks of queues or of late orders, they are there at the moment that is shown.
    static void checkCrews(WindowDriver& app, const LessonStep& step) {
        const ui::ShownShifts& day = *dynamic_cast<ui::DayPage&>(app.window.currentPage()).shown();
        const Seconds now = qobject_cast<ui::Clock*>(app.window.currentPage().player())->time();
        const auto [left, right] = day.figures();
        if (left.lateOrders.value_or(0) + right.lateOrders.value_or(0) > 0) {
            QVERIFY(day.parcels.baseline.missedBy(now) + day.parcels.policy.missedBy(now) > 0);
        } else if (step.scenario.settings[setting::narrowAisles]) {
            QCOMPARE(ui::heldUpAt(now, day.shifts.policy) > ui::heldUpAt(now, day.shifts.baseline),
                     right.waitingTime > left.waitingTime);
        } else {
            QCOMPARE(day.shifts.policy.backlogAt(now, day.day()) <
                         day.shifts.baseline.backlogAt(now, day.day()),
                     right.meanResponse < left.meanResponse);
        }
    }

    /// Seasons and stations make their case in tiles and tables, so the step's figure must stand there.
    static void checkFigures(WindowDriver& app, double figure) {
        QStringList words;
        for (const QWidget* part : app.window.currentPage().findChildren<QWidget*>()) {
            if (part->isVisible()) {
                words += part->accessibleDescription().split(u' ');
            }
            const auto* table = qobject_cast<const QTableView*>(part);
            for (int row = 0; table != nullptr && table->isVisible() && row < table->model()->rowCount();
                 ++row) {
                words += table->model()->index(row, 2).data().toString();
            }
        }
        words = words.join(u' ').replace(", ", " ").simplified().split(u' ');
        QVERIFY2(words.contains(ui::Format::number(figure, 1)) || words.contains(ui::Format::number(figure)),
                 qPrintable(words.join(u' ')));
    }

    static void checkPicture(WindowDriver& app, const LessonStep& step, const std::vector<double>& values) {
        if (step.kind->view() == "floor") {
            checkTours(app, step, values);
        } else if (step.kind->view() == "plan") {
            checkPlans(app, step, values);
        } else if (step.kind->view() == "staffing") {
            checkCrews(app, step);
        } else {
            checkFigures(app, values[step.question.measure]);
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
            checkPicture(app, step, values);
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
        auto& dialog = app.find<ui::StepDialog>();
        const QString path = scratch.path("mine.json");
        dialog.saveTo(path);
        app.find<QLineEdit>("stepLimits").setText("2,5");
        dialog.saveTo(path);
        app.find<QLineEdit>("stepLimits").setText("9; 3");
        QVERIFY_HAS(refusalOf([&] { dialog.saveTo(path); }), "rising numbers");
        const Lesson lesson = readLesson(path);
        QCOMPARE(lesson.steps.size(), 2U);
        QCOMPARE(lesson.steps.back().scenario.settings[setting::moveSeconds].value(), 77.0);
        QCOMPARE(lesson.steps.back().question.answers.front().below, 2.5);

        dialog.reject();
        app.settle();
        QVERIFY(app.find<QPushButton>("ownLesson").iconSize().width() > 100);
        savePictureIfAsked(app, "list");
        app.find<QPushButton>("editLesson").click();
        app.find<QPushButton>("stepDown").click();
        QCOMPARE(readLesson(path).steps.front().question.answers.front().below, 2.5);
        app.find<QPushButton>("editStep").click();
        app.find<QLineEdit>("stepText").setText("Look closely.");
        app.find<ui::StepDialog>().saveTo(path);
        QCOMPARE(readLesson(path).steps.back().text, "Look closely.");
        QVERIFY_HAS(app.find<QListWidget>("lessonSteps").item(1)->text(), "Look closely.");
        app.find<QPushButton>("forgetLesson").click();
        app.settle();
        QVERIFY(std::ranges::none_of(app.window.findChildren<QWidget*>("ownLesson"), &QWidget::isVisible));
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
        const QSize usualIcon = app.find<QPushButton>("answer1").iconSize();
        app.window.openLesson("routing");
        app.settle();
        app.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&app.window));
        QTest::keyClick(&app.window, Qt::Key_F11);
        QVERIFY(app.window.isFullScreen());
        QVERIFY(app.find<QWidget>("places").isHidden());
        QVERIFY(app.find<QPushButton>("answer1").iconSize().width() > usualIcon.width());
        QVERIFY(app.find<QLabel>("policyCaption").fontMetrics().height() > usual);
        QVERIFY(app.find<QTableView>("stepList").columnWidth(0) > usualColumn);
        QTest::keyClick(&app.window, Qt::Key_PageDown);
        QVERIFY(app.playback().isPlaying());
        QTest::keyClick(&app.window, Qt::Key_9, Qt::ControlModifier);
        QCOMPARE(app.window.currentPage().use(), Use::Lessons);
        QTest::keyClick(&app.window, Qt::Key_Escape);
        QVERIFY(!app.window.isFullScreen());
        QCOMPARE(app.find<QPushButton>("answer1").iconSize(), usualIcon);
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
            ui::recordVideo(app.window.currentPage(), app.playback(), scratch.path("a.mp4"), {0.2, 720}));
        const QDir captioned(ui::recordVideo(app.window.currentPage(), app.playback(), scratch.path("b.mp4"),
                                             {0.04, 1080, "A caption"}));
        qputenv("PATH", path);
        QCOMPARE(frames.entryList(QDir::Files).size(), 5);
        QCOMPARE(QImage(frames.filePath("00001.png")).size(), QSize(1280, 720));
        QCOMPARE(QImage(captioned.filePath("00001.png")).size(), QSize(1920, 1080));
        QVERIFY(QImage(frames.filePath("00001.png")) != QImage(frames.filePath("00005.png")));
    }

    void aWindowThatIsLargerThanTheVideoKeepsItsCaption() {
        const Scratch scratch;
        WindowDriver app;
        app.window.resize(1600, 1000);
        app.settle();
        const auto lowestRowsWith = [&](const QString& caption) {
            const QByteArray path = qgetenv("PATH");
            qputenv("PATH", scratch.path().toLocal8Bit());
            const QDir frames(ui::recordVideo(app.window.currentPage(), app.playback(), scratch.path("a.mp4"),
                                              {0.04, 720, caption}));
            qputenv("PATH", path);
            return QImage(frames.filePath("00001.png")).copy(0, 690, 1280, 30);
        };
        QVERIFY(lowestRowsWith("One caption") != lowestRowsWith("Another"));
    }

    void withFfmpegItHasAFrameForEachTwentyFifthOfASecond() {
        if (QStandardPaths::findExecutable("ffprobe").isEmpty()) {
            QSKIP("ffmpeg is not installed.");
        }
        const Scratch scratch;
        WindowDriver app;
        ui::recordVideo(app.window.currentPage(), app.playback(), scratch.path("a.mp4"), {0.4});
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
