#include "app/cli/outputs.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/simulation/plans/plan_comparison.h"

#include <QFileInfo>

#include <algorithm>

namespace reslot::cli {

void checkOutputs(const Arguments& arguments, const Scenario& scenario) {
    QStringList written;
    for (const QString flag :
         {"out", "case", "picture", "tours", "runs", "save-plan", "save-scenario", "save-project"}) {
        for (const QString& path : arguments.values(flag).mid(0, flag == "save-project" ? 1 : -1)) {
            if (written.contains(identityOf(path))) {
                throw InputError(
                    message(fileNameOf(path), " is named for two outputs. Choose another name."));
            }
            written.append(identityOf(path));
            refuseToOverwriteInput(path, scenario);
            for (const QString input : {"layout", "plan", "baseline-plan", "merge", "project", "scenario"}) {
                // A project or a scenario may be saved over the file that it came from.
                for (const QString& read :
                     flag == "save-" + input && input != "plan" ? QStringList() : arguments.values(input)) {
                    refuseToOverwrite(path, read);
                }
            }
        }
    }
}

Flag saveProjectFlag() {
    return {"save-project", "FILE [NAME]",
            "Keep the scenario with its data in this project, beside any others there.", true};
}

void saveToProjectIfAsked(const Arguments& arguments, ProjectEntry entry) {
    const QStringList words = arguments.values("save-project");
    if (words.isEmpty()) {
        return;
    }
    entry.scenario.name = words.size() > 1 ? words.mid(1).join(u' ').toStdString() : entry.scenario.name;
    Project project = QFileInfo::exists(words.front()) ? readProject(words.front()) : Project{.entries = {}};
    const auto placeOf = [&](const std::string& name) -> std::size_t {
        return std::ranges::find(project.entries, name,
                                 [](const ProjectEntry& one) { return one.scenario.name; }) -
               project.entries.begin();
    };
    const std::size_t source =
        arguments.has("name") ? placeOf(arguments.value("name").toStdString()) : project.current;
    const bool hasNewData = std::ranges::any_of(std::array{"orders", "slots", "items", "locations"},
                                                [&](const char* flag) { return arguments.has(flag); });
    if (identityOf(arguments.value("project")) == identityOf(words.front()) && !hasNewData) {
        Scenario before = entry.scenario;
        before.settings = project.entries.at(source).scenario.settings;
        entry.plans = haveSamePlans(before, entry.scenario) ? project.entries.at(source).plans : entry.plans;
    }
    project.current = placeOf(entry.scenario.name);
    project.entries.resize(std::max(project.entries.size(), project.current + 1));
    project.entries[project.current] = std::move(entry);
    writeProject(project, words.front());
}

} // namespace reslot::cli
