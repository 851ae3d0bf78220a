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
        QCOMPARE(builtInLessons().size(), 10);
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
