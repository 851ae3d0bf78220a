#include "app/cli/command.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/io/files/files.h"
#include "core/model/run_settings.h"
#include "core/project/studies/reproduction.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

SettingList studySettings() {
    SettingList settings{&setting::seed, &setting::threads};
    for (const Study& study : studies()) {
        settings.insert(settings.end(), study.settings.begin(), study.settings.end());
    }
    return settings;
}

std::string studyNames() {
    std::string names;
    for (const Study& study : studies()) {
        names += message(names.empty() ? "" : ", ", study.key);
    }
    return names;
}

TextTable tablesOf(const Reproduction& result, const Study& study) {
    TextTable text;
    text.add({study.openingFor(result)});
    for (const ReproducedTable& table : result.tables()) {
        text.add({});
        text.add({table.title});
        std::ranges::for_each(table.rows, [&](const std::vector<std::string>& row) { text.add(row); });
    }
    text.add({});
    text.add({"Published figures are in brackets."});
    return text;
}

QJsonArray chartsAsJson(const Reproduction& result) {
    const auto pointsOf = [](const std::vector<std::pair<double, double>>& figures) {
        QJsonArray points;
        for (const auto& [x, y] : figures) {
            points.append(QJsonObject{{"x", x}, {"y", y}});
        }
        return points;
    };
    QJsonArray charts;
    for (const ChartOfTable& chart : result.charts) {
        QJsonArray lines;
        for (const ReproducedLine& line : result.linesOf(chart)) {
            lines.append(QJsonObject{{"name", toQt(line.column)},
                                     {"label", toQt(line.label)},
                                     {"measured", pointsOf(line.measured)},
                                     {"published", pointsOf(line.published)}});
        }
        charts.append(QJsonObject{{"title", toQt(chart.title)},
                                  {"x_title", toQt(chart.xTitle)},
                                  {"y_title", toQt(chart.yTitle)},
                                  {"lines", lines}});
    }
    return charts;
}

Report reproduce(const Arguments& arguments) {
    const std::string name = arguments.files().value(0).toStdString();
    const auto study = std::ranges::find(studies(), name, [](const Study& one) { return one.key; });
    if (arguments.files().size() != 1 || study == studies().end()) {
        throw InputError("reproduce needs one study: " + studyNames() + ".");
    }
    const Reproduction result =
        study->reproduce({arguments.has("quick"), arguments.settings(studySettings()), showProgress});
    QJsonArray figures;
    for (const ReproducedFigure& figure : result.figures) {
        figures.append(
            QJsonObject{{"id", toQt(figure.id)},
                        {"label", toQt(message(figure.table, ": ", figure.row, ", ", figure.column))},
                        {"published", jsonOrNull(figure.published)},
                        {"measured", figure.measured}});
    }
    return {tablesOf(result, *study),
            {{"study", toQt(name)},
             {"opening", toQt(study->openingFor(result))},
             {"figures", figures},
             {"charts", chartsAsJson(result)}},
            result.notes};
}

} // namespace

Command reproduceCommand() {
    return {"reproduce",
            "Run a published study again, and print its figures beside ours.",
            toQt("STUDY [FLAGS], where STUDY is " + studyNames()),
            {.flags = {{"quick", "", "Only a small part of it, in well under a minute."}},
             .settings = studySettings(),
             .takesFiles = true},
            reproduce};
}

} // namespace reslot::cli
