#pragma once

#include "core/project/catalogue/setting_groups.h"

#include <stop_token>

namespace reslot {

/// A figure that a run gives.
struct Measure {
    std::string_view key;
    std::string_view label;
    std::string_view unit;
};

/// One of the things that can be done with a scenario, reduced to a few figures. Experiments and lessons work
/// on any of them.
struct SimulationKind {
    /// Its key is the name of the view that shows such a run.
    Choice choice;
    std::vector<Use> uses;
    std::vector<Measure> measures;
    /// A value for each measure. Throws InputError if the scenario cannot run.
    std::vector<double> (*run)(const Scenario&, const std::stop_token&);

    /// The settings that have a bearing on it, but for the seed and the threads.
    SettingList settings() const;
    /// These two throw InputError if it has none of that key.
    const Setting& settingCalled(std::string_view key) const;
    std::size_t measureCalled(std::string_view key) const;
};

const std::vector<SimulationKind>& simulationKinds();
std::vector<Choice> simulationKindChoices();

} // namespace reslot
