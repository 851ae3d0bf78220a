#include "core/io/project/project_merge.h"

#include "core/io/documents/building_file.h"
#include "core/io/documents/experiment_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/project/data_blobs.h"

namespace reslot {
namespace {

template <class Data>
bool haveSameContent(const std::shared_ptr<const Data>& one, const std::shared_ptr<const Data>& other) {
    return one == other || (one && other && toBlob(*one) == toBlob(*other));
}

bool holds(const Project& project, const ProjectEntry& entry) {
    return std::ranges::any_of(project.entries,
                               [&](const ProjectEntry& one) { return holdSameWork(one, entry); });
}

bool holds(const Project& project, const Experiment& experiment) {
    return std::ranges::any_of(project.experiments, [&](const Experiment& one) {
        return experimentToJson(one) == experimentToJson(experiment) &&
               holdSameWork({one.base}, {experiment.base});
    });
}

} // namespace

bool holdSameWork(const ProjectEntry& one, const ProjectEntry& other) {
    const auto hasEditsOf = [](const ProjectEntry& entry, const ProjectEntry& source) {
        return std::ranges::all_of(source.plans, [&](const KeptPlan& plan) {
            return !plan.isEdited || std::ranges::any_of(entry.plans, [&](const KeptPlan& kept) {
                return haveSameContent(kept.list, plan.list);
            });
        });
    };
    const Scenario& a = one.scenario;
    const Scenario& b = other.scenario;
    const auto draftOf = [](const ProjectEntry& entry) {
        return entry.draft ? buildingAsJson(*entry.draft) : QJsonObject();
    };
    return definitionOf(a) == definitionOf(b) && draftOf(one) == draftOf(other) && hasEditsOf(one, other) &&
           haveSameContent(a.slotSource, b.slotSource) && haveSameContent(a.items, b.items) &&
           haveSameContent(a.locations, b.locations) && haveSameContent(a.orders, b.orders) &&
           std::ranges::equal(a.forecasts, b.forecasts, haveSameContent<Forecast>);
}

Project mergeProjects(const Project& base, Project ours, const Project& theirs) {
    for (ProjectEntry entry : theirs.entries) {
        if (!holds(base, entry) && !holds(ours, entry)) {
            entry.scenario.name = ours.unusedName(entry.scenario.name);
            ours.entries.push_back(std::move(entry));
        }
    }
    for (const Experiment& experiment : theirs.experiments) {
        if (!holds(base, experiment) && !holds(ours, experiment)) {
            ours.experiments.insert(ours.experiments.begin(), experiment);
        }
    }
    return ours;
}

} // namespace reslot
