#include "app/cli/command.h"
#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/io/documents/lesson_file.h"
#include "core/io/files/files.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

Report listLessons() {
    Report report;
    QJsonArray lessons;
    for (const QString& path : builtInLessons()) {
        const Lesson lesson = readLesson(path);
        report.table.add({message(lessonName(path).leftJustified(12).toStdString(), lesson.title)});
        lessons.append(QJsonObject{
            {"name", lessonName(path)}, {"title", toQt(lesson.title)}, {"summary", toQt(lesson.summary)}});
    }
    report.json = {{"lessons", lessons}};
    return report;
}

Report playLesson(const Arguments& arguments) {
    if (arguments.files().isEmpty()) {
        return listLessons();
    }
    if (arguments.files().size() > 1) {
        throw InputError("lesson plays one lesson at a time.");
    }
    const Lesson lesson = readLesson(arguments.files().front());
    Report report;
    report.table.add({lesson.title});
    QJsonArray steps;
    for (const LessonStep& step : lesson.steps) {
        const std::vector<double> values = step.kind->run(step.scenario, {});
        const std::string text = step.fillIn(step.text, {});
        const std::string question = step.fillIn(step.question.text, {});
        const std::string& answer = step.question.answers[step.rightAnswer(values)].text;
        const std::string outcome = step.fillIn(step.outcome, values);
        steps.append(QJsonObject{{"text", toQt(text)},
                                 {"question", toQt(question)},
                                 {"answer", toQt(answer)},
                                 {"outcome", toQt(outcome)}});
        report.table.add({});
        for (const std::string& line :
             {message(steps.size(), ". ", text), "   " + question, "   > " + answer, "   " + outcome}) {
            report.table.add({line});
        }
    }
    report.json = {{"title", toQt(lesson.title)}, {"steps", steps}};
    return report;
}

} // namespace

Command lessonCommand() {
    return {"lesson",
            "Play a lesson through, and print its questions, answers and figures.",
            "[NAME | FILE]; with neither it lists the built-in lessons",
            {.flags = {}, .settings = {}, .takesFiles = true},
            playLesson};
}

} // namespace reslot::cli
