#pragma once

#include "core/model/labour.h"
#include "core/project/experiments/experiment.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// The totals of a run that got to its end.
struct RunRecord {
    Pair<Work> work;

    bool operator==(const RunRecord&) const = default;
};

struct KeptPlan {
    /// In place of a method's key, for a plan that was made elsewhere. It goes by its list's file name.
    static constexpr std::string_view fromAFile = "file";

    /// Empty for today's slots, which are kept only if they have been edited.
    std::string method;
    std::shared_ptr<const SlotList> list;
    std::vector<std::string> notes;
    bool isEdited = false;
    /// The settings that making it has read.
    SettingList dependsOn = {};
};

/// Those of one scenario's plans that would be the same in another.
std::vector<KeptPlan> plansStillValid(std::vector<KeptPlan> plans, const Scenario& madeFor,
                                      const Scenario& now);

struct ProjectEntry {
    Scenario scenario;
    /// These two are dropped when a change outdates them.
    std::optional<RunRecord> run = std::nullopt;
    std::vector<KeptPlan> plans = {};
    /// A building that is being drawn, and may be unfinished; null if there is none but the scenario's.
    std::shared_ptr<const Building> draft = {};
};

/// Scenarios that belong together, with their results. They share whatever data they have in common.
struct Project {
    /// Never empty.
    std::vector<ProjectEntry> entries{1};
    std::size_t current = 0;
    /// Each has a scenario of its own, so no later change outdates it. The latest is last.
    std::vector<Experiment> experiments = {};

    /// The name, with a number after it if an entry has it already.
    std::string unusedName(const std::string& name) const;
};

/// A setting, or a kind of data, that is not the same in all of a project's scenarios.
struct Difference {
    std::string label;
    /// One for each entry.
    std::vector<std::string> values;
};

std::vector<Difference> differencesIn(const Project& project);

} // namespace reslot
