#include "core/base/errors.h"
#include "core/io/documents/lesson_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace reslot::test {

class LessonFileTest : public QObject {
    Q_OBJECT

    static QString refusalOf(const QByteArray& from, const QByteArray& to) {
        QFile file(sample("lesson-v1/lesson.json"));
        file.open(QIODevice::ReadOnly);
        const Scratch scratch;
        try {
            readLesson(scratch.write("mine.json", file.readAll().replace(from, to)));
        } catch (const InputError& error) {
            return error.what();
        }
        return {};
    }

private Q_SLOTS:
    void stepsKeepTheirScenariosWhenTheyAreMovedOrRemoved() {
        const Scratch scratch;
        QFile builtIn(builtInLessons().front());
        QVERIFY(builtIn.open(QIODevice::ReadOnly));
        const QString path = scratch.write("mine.json", builtIn.readAll());
        const Lesson before = readLesson(path);
        moveLessonStep(path, 2, 0);
        QVERIFY(readLesson(path).steps[0].scenario == before.steps[2].scenario);
        QVERIFY(readLesson(path).steps[1].scenario == before.steps[0].scenario);
        removeLessonStep(path, 1);
        LessonStep reworded = before.steps[1];
        reworded.text = "No such {thing}.";
        QVERIFY_THROWS_EXCEPTION(InputError, rewordLessonStep(path, 1, reworded));
        reworded.text = "Other words.";
        rewordLessonStep(path, 1, reworded);
        const Lesson after = readLesson(path);
        QCOMPARE(after.steps.size(), 2U);
        QVERIFY(after.steps[1].scenario == before.steps[1].scenario);
        QCOMPARE(after.steps[1].text, "Other words.");
        QCOMPARE(after.steps[1].pointsAt, before.steps[1].pointsAt);
        removeLessonStep(path, 0);
        QVERIFY_THROWS_EXCEPTION(InputError, removeLessonStep(path, 0));
    }

    void opensFormatVersion1() {
        const Lesson lesson = readLesson(sample("lesson-v1/lesson.json"));
        QCOMPARE(lesson.steps.size(), 2U);
        const LessonStep& step = lesson.steps.back();
        const std::array values{0.0, 0.0, 12.34, 1500.0, 0.0, 0.0};
        QCOMPARE(QString::fromStdString(step.fillIn(step.outcome, values)),
                 "Gain (published) made 1,500 moves of 90\u00A0s, and saved 12.3\u00A0%.");
        QCOMPARE(step.rightAnswer(values), 1U);
    }

    void aMistakeIsNamedWithItsStep() {
        QVERIFY_HAS(refusalOf("{moves}", "{mvoes}"), "mine.json, step 2: There is no figure 'mvoes'");
        QVERIFY_HAS(refusalOf("Slow moves.", "{moves}"),
                    "step 1: The figure 'moves' is known only in the outcome");
        QVERIFY_HAS(refusalOf("\"move_seconds\": 90", "\"move_seconds\": -1"),
                    "step 1: settings: Time per move");
        QVERIFY_HAS(refusalOf("\"below\": 20", "\"below\": 2"), "step 2: 'answers' must be");
        QVERIFY_HAS(refusalOf("points_at", "point"), "'point' is not a known key");
        QVERIFY_HAS(refusalOf("\"version\": 1", "\"version\": 2"), "newer Reslot");
    }

    void noFigureIsWrittenIntoABuiltInLesson() {
        QCOMPARE(builtInLessons().size(), 13);
        for (const QString& path : builtInLessons()) {
            for (const LessonStep& step : readLesson(path).steps) {
                QVERIFY2(!QString::fromStdString(step.text + step.outcome)
                              .remove(QRegularExpression("\\{\\w+\\}"))
                              .contains(QRegularExpression("\\d")),
                         step.outcome.c_str());
            }
        }
    }
};

RESLOT_SUITE(LessonFileTest);

} // namespace reslot::test

#include "lesson_file_test.moc"
