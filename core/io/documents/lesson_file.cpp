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

/// All of a step but its scenario. Throws InputError if that could not be read again.
QJsonObject wordsOf(const LessonStep& step) {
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
    stepFrom(json, step.scenario, {});
    return json;
}

/// Returns the name of its file.
QString saveScenarioBeside(const QFileInfo& lesson, const Scenario& scenario, qsizetype number) {
    QString name;
    for (; name.isEmpty() || lesson.dir().exists(name); ++number) {
        name = lesson.completeBaseName() + "-step" + QString::number(number) + ".json";
    }
    writeScenario(scenario, lesson.dir().filePath(name));
    return name;
}

void saveWithSteps(QJsonObject lesson, const QJsonArray& steps, const QString& path) {
    lesson["steps"] = steps;
    OutputFile output(path);
    output.write(QJsonDocument(lesson).toJson().toStdString());
    output.commit();
}

qsizetype placeAmong(const QJsonArray& steps, std::size_t number) {
    if (std::cmp_greater_equal(number, steps.size())) {
        throw InputError(say("The lesson has no step %1.", number + 1));
    }
    return static_cast<qsizetype>(number);
}

/// Each with the source and the settings that it has from those before it, so that it can go anywhere.
QJsonArray stepsThatStandAlone(const QString& path) {
    readLesson(path);
    QJsonArray steps;
    QJsonObject before;
    for (const auto& one : readJsonObject(path).value("steps").toArray()) {
        QJsonObject step = one.toObject();
        if (!step.contains("example") && !step.contains("scenario")) {
            if (steps.isEmpty()) {
                before["scenario"] = saveScenarioBeside(QFileInfo(path), {}, 1);
            }
            const QString source = before.contains("example") ? "example" : "scenario";
            step[source] = before.value(source);
            QVariantMap settings = before.value("settings").toObject().toVariantMap();
            settings.insert(step.value("settings").toObject().toVariantMap());
            step["settings"] = QJsonObject::fromVariantMap(settings);
        }
        steps.append(before = step);
    }
    return steps;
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
    QJsonObject json = wordsOf(step);

    QJsonArray steps = lesson["steps"].toArray();
    if (steps.size() >= mostSteps) {
        throw InputError(say("A lesson has at most %1 steps.", mostSteps));
    }
    json["scenario"] = saveScenarioBeside(file, step.scenario, steps.size() + 1);
    steps.append(json);
    saveWithSteps(lesson, steps, path);
}

void rewordLessonStep(const QString& path, std::size_t number, const LessonStep& step) {
    readLesson(path);
    const QJsonObject lesson = readJsonObject(path);
    QJsonArray steps = lesson["steps"].toArray();
    QJsonObject json = steps.at(placeAmong(steps, number)).toObject();
    const QJsonObject words = wordsOf(step);
    if (json["view"] != words["view"]) {
        json.remove("points_at");
    }
    for (auto word = words.begin(); word != words.end(); ++word) {
        json[word.key()] = word.value();
    }
    steps[placeAmong(steps, number)] = json;
    saveWithSteps(lesson, steps, path);
}

void moveLessonStep(const QString& path, std::size_t from, std::size_t to) {
    QJsonArray steps = stepsThatStandAlone(path);
    const qsizetype target = placeAmong(steps, to);
    const QJsonValue moved = steps.takeAt(placeAmong(steps, from));
    steps.insert(target, moved);
    saveWithSteps(readJsonObject(path), steps, path);
}

void removeLessonStep(const QString& path, std::size_t number) {
    QJsonArray steps = stepsThatStandAlone(path);
    if (steps.size() == 1) {
        throw InputError(say("A lesson needs at least one step."));
    }
    steps.removeAt(placeAmong(steps, number));
    saveWithSteps(readJsonObject(path), steps, path);
}

} // namespace reslot
