#include "app/cli/outputs.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_merge.h"

#include <algorithm>

namespace reslot::cli {
namespace {

/// One past the last if none has the name.
std::size_t placeOf(const std::string& name, const Project& project) {
    return std::ranges::find(project.entries, name,
                             [](const ProjectEntry& one) { return one.scenario.name; }) -
           project.entries.begin();
}

/// A scenario is called after its file, and another file may have the same name.
std::string nameForOrders(const Scenario& scenario, const Project& project) {
    for (Project numbered{.entries = {}};;) {
        std::string name = numbered.unusedName(scenario.name);
        const std::size_t place = placeOf(name, project);
        if (place == project.entries.size()) {
            return name;
        }
        if (const auto& orders = project.entries[place].scenario.orders;
            orders && orders->paths == scenario.orders->paths) {
            return name;
        }
        numbered.entries.push_back({{.name = name}});
    }
}

} // namespace

void checkOutputs(const Arguments& arguments, const Scenario& scenario) {
    QStringList written;
    for (const QString flag :
         {"out", "case", "calendar", "export", "picture", "tours", "waves", "tour-rows", "pick-rows",
          "move-rows", "order-rows", "runs", "save-building", "save-plan", "save-scenario", "save-project"}) {
        for (const QString& path : arguments.values(flag).mid(0, flag == "save-project" ? 1 : -1)) {
            if (written.contains(identityOf(path))) {
                throw InputError(
                    message(fileNameOf(path), " is named for two outputs. Choose another name."));
            }
            written.append(identityOf(path));
            refuseToOverwriteInput(path, scenario);
            OutputFile::requireReplaceable(path, flag == "save-project" ? OutputFile::Kind::Project
                                                                        : OutputFile::Kind::Other);
            for (const QString input : {"layout", "against", "moves", "template", "add-orders", "plan",
                                        "baseline-plan", "merge", "project", "scenario"}) {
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
    updateProject(words.front(), [&](std::optional<Project> saved) {
        Project project = std::move(saved).value_or(Project{.entries = {}});
        if (words.size() > 1) {
            entry.scenario.name = words.mid(1).join(u' ').toStdString();
        } else if (arguments.has("orders")) {
            entry.scenario.name = nameForOrders(entry.scenario, project);
        }
        const std::optional<ProjectEntry>& read = arguments.inputs().projectEntry;
        if (read && identityOf(arguments.value("project")) == identityOf(words.front())) {
            const std::size_t source = placeOf(read->scenario.name, project);
            if (source < project.entries.size() && entry.scenario.name == read->scenario.name &&
                !holdSameWork(*read, project.entries[source])) {
                throw ProjectChanged(message("Other programs keep saving to ", inQuotes(entry.scenario.name),
                                             " in ", fileNameOf(words.front()),
                                             ", so this result was not saved to it. Try again."));
            }
            entry.plans = plansStillValid(read->plans, read->scenario, entry.scenario);
        }
        project.current = placeOf(entry.scenario.name, project);
        project.entries.resize(std::max(project.entries.size(), project.current + 1));
        entry.draft = project.entries[project.current].draft;
        project.entries[project.current] = std::move(entry);
        return project;
    });
}

} // namespace reslot::cli
