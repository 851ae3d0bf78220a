#include "core/io/documents/lesson_file.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/examples.h"
#include "core/io/documents/json.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/run_settings.h"
#include "core/project/experiments/experiment.h"
#include "core/scenario/proposal.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace reslot {
namespace {

constexpr qsizetype mostSteps = 100;

std::string requiredText(const QJsonObject& object, const char* key) {
    if (object[QLatin1String(key)].toString().trimmed().isEmpty()) {
        throw InputError(say("'%1' must be a text.", key));
    }
    return object[QLatin1String(key)].toString().toStdString();
}

void refuseOtherKeys(const QJsonObject& object, const QStringList& known) {
    for (const QString& key : object.keys()) {
        if (!known.contains(key)) {
            throw InputError(say("%1 is not a known key.", inQuotes(key.toStdString())));
        }
    }
}

Question questionFrom(const QJsonObject& step, const SimulationKind& kind) {
    Question question{requiredText(step, "question"), kind.measureCalled(requiredText(step, "figure")), {}};
    for (const auto& one : step["answers"].toArray()) {
        refuseOtherKeys(one.toObject(), {"text", "below"});
        question.answers.push_back({requiredText(one.toObject(), "text"),
                                    one.toObject()["below"].toDouble(Question::Answer().below)});
    }
    const auto doesNotRise = [](const Question::Answer& a, const Question::Answer& b) {
        return a.below >= b.below;
    };
    if (question.answers.size() < 2 || question.answers.size() > 5 ||
        std::isfinite(question.answers.back().below) ||
        std::ranges::adjacent_find(question.answers, doesNotRise) != question.answers.end()) {
        throw InputError(
            say("'answers' must be 2 to 5, each with a higher 'below' than the one before, and the "
                "last with none."));
    }
    return question;
}

/// A step goes on from the scenario of the one before, unless it names another.
LessonStep stepFrom(const QJsonObject& json, Scenario scenario, const QDir& folder) {
    refuseOtherKeys(json, {"view", "example", "scenario", "settings", "text", "points_at", "question",
                           "figure", "answers", "outcome"});
    const SimulationKind& kind =
        entryFor(simulationKinds(), setting::simulationKind.named(trimmed(requiredText(json, "view"))));
    if (json.contains("example")) {
        scenario = loadExample(json["example"].toString());
    } else if (json.contains("scenario")) {
        scenario = readScenario(folder.filePath(json["scenario"].toString()));
    }
    SettingList known = scenarioSettings();
    known.push_back(&setting::method);
    LessonStep step{withSettings(scenario, settingsFromJson(json["settings"].toObject(), known, "settings")),
                    &kind,
                    requiredText(json, "text"),
                    json["points_at"].toString().toStdString(),
                    questionFrom(json, kind),
                    requiredText(json, "outcome")};
    step.fillIn(step.text + step.question.text, {});
    step.fillIn(step.outcome, std::vector<double>(kind.measures.size()));
    return step;
}

void translateTexts(Lesson& lesson) {
    std::vector<std::string*> texts{&lesson.title, &lesson.summary};
    for (LessonStep& step : lesson.steps) {
        texts.insert(texts.end(), {&step.scenario.name, &step.text, &step.question.text, &step.outcome});
        std::ranges::for_each(step.question.answers,
                              [&](Question::Answer& answer) { texts.push_back(&answer.text); });
    }
    std::ranges::for_each(texts, [](std::string* text) { *text = translateWithBraces(*text); });
}

} // namespace

QStringList builtInLessons() {
    QStringList paths;
    std::ranges::transform(QDir(":/lessons").entryInfoList(), std::back_inserter(paths),
                           &QFileInfo::filePath);
    return paths;
}

QString lessonName(const QString& path) {
    return QFileInfo(path).baseName().section(u'-', 1);
}

Lesson readLesson(const QString& pathOrName) {
    const QStringList builtIn = builtInLessons();
    const auto named = std::ranges::find(builtIn, pathOrName, lessonName);
    const QString path = named != builtIn.end() ? *named : pathOrName;
    const QJsonObject json = readJsonObject(path);
    checkFormat(json, "reslot-lesson", lessonFormatVersion, fileNameOf(path));
    Lesson lesson;
    std::string where = fileNameOf(path);
    try {
        refuseOtherKeys(json, {"format", "version", "title", "summary", "steps"});
        lesson = {requiredText(json, "title"), json["summary"].toString().toStdString(), {}};

        if (json["steps"].toArray().isEmpty() || json["steps"].toArray().size() > mostSteps) {
            throw InputError(say("'steps' must be a list of 1 to %1 steps.", mostSteps));
        }
        for (const auto& step : json["steps"].toArray()) {
            where = say("%1, step %2", fileNameOf(path), lesson.steps.size() + 1);
            lesson.steps.push_back(stepFrom(step.toObject(),
                                            lesson.steps.empty() ? Scenario() : lesson.steps.back().scenario,
                                            QFileInfo(path).dir()));
            lesson.steps.back().scenario.name = lesson.title;
        }
    } catch (const InputError& error) {
        throw InputError(message(where, ": ", error.what()));
    }
    if (builtIn.contains(path)) {
        translateTexts(lesson);
    }
    return lesson;
}

void addLessonStep(const QString& path, const std::string& title, const LessonStep& step) {
    const QFileInfo file(path);
    QJsonObject lesson{{"format", "reslot-lesson"}, {"version", lessonFormatVersion}, {"title", toQt(title)}};
    if (file.exists()) {
        readLesson(path);
        lesson = readJsonObject(path);
    }
    requiredText(lesson, "title");
    QJsonArray answers;
    for (const auto& [text, below] : step.question.answers) {
        answers.append(std::isfinite(below) ? QJsonObject{{"text", toQt(text)}, {"below", below}}
                                            : QJsonObject{{"text", toQt(text)}});
    }
    QJsonObject json{{"view", toQt(step.kind->choice().key)},
                     {"text", toQt(step.text)},
                     {"question", toQt(step.question.text)},
                     {"figure", toQt(step.kind->measures[step.question.measure].key)},
                     {"answers", answers},
                     {"outcome", toQt(step.outcome)}};
    stepFrom(json, step.scenario, file.dir());
    QJsonArray steps = lesson["steps"].toArray();
    if (steps.size() >= mostSteps) {
        throw InputError(say("A lesson has at most %1 steps.", mostSteps));
    }
    QString name;
    for (qsizetype number = steps.size() + 1; name.isEmpty() || file.dir().exists(name); ++number) {
        name = file.completeBaseName() + "-step" + QString::number(number) + ".json";
    }
    writeScenario(step.scenario, file.dir().filePath(name));
    json["scenario"] = name;
    steps.append(json);
    lesson["steps"] = steps;
    OutputFile output(path);
    output.write(QJsonDocument(lesson).toJson().toStdString());
    output.commit();
}

} // namespace reslot
