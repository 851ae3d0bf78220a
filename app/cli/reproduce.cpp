#include "app/cli/command.h"
#include "core/experiments/reproduction.h"
#include "core/io/files.h"
#include "core/model/text.h"
#include "core/settings/run_settings.h"
#include "core/slotting/search/plan_search.h"

#include <QJsonArray>

#include <iostream>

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
        names += message(names.empty() ? "" : ", ", study.choice.key);
    }
    return names;
}

TextTable tablesOf(const std::vector<ReproducedFigure>& figures) {
    TextTable text;
    for (auto first = figures.begin(); first != figures.end();) {
        const auto end = std::find_if(first, figures.end(), [&](const ReproducedFigure& next) {
            return next.table != first->table || next.row != first->row;
        });
        std::vector<std::string> columns{""};
        std::vector<std::string> cells{first->row};
        for (const ReproducedFigure& figure : std::span(first, end)) {
            columns.push_back(figure.column);
            cells.push_back(fixed(figure.measured, 2) +
                            (figure.published ? " (" + fixed(*figure.published, 2) + ")" : ""));
        }
        if (first == figures.begin() || first[-1].table != first->table) {
            text.add({});
            text.add({first->table});
            text.add(columns);
        }
        text.add(cells);
        first = end;
    }
    text.add({});
    text.add({"Published figures are in brackets."});
    return text;
}

Report reproduce(const Arguments& arguments) {
    const std::string name = arguments.files().value(0).toStdString();
    const auto study = std::ranges::find(studies(), name, [](const Study& one) { return one.choice.key; });
    if (arguments.files().size() != 1 || study == studies().end()) {
        throw InputError("reproduce needs one study: " + studyNames() + ".");
    }
    const Reproduction result = study->reproduce({arguments.has("quick"), arguments.settings(studySettings()),
                                                  [](std::size_t done, std::size_t total) {
                                                      std::cerr << '\r' << done << " of " << total
                                                                << (done == total ? "\n" : "") << std::flush;
                                                  }});
    QJsonArray figures;
    for (const ReproducedFigure& figure : result.figures) {
        figures.append(
            QJsonObject{{"id", toQt(figure.id)},
                        {"label", toQt(message(figure.table, ": ", figure.row, ", ", figure.column))},
                        {"published", figure.published ? QJsonValue(*figure.published) : QJsonValue()},
                        {"measured", figure.measured}});
    }
    return {tablesOf(result.figures), {{"study", toQt(name)}, {"figures", figures}}, result.notes};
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
