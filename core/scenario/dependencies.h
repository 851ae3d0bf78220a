#pragma once

#include "core/scenario/scenario.h"

namespace reslot {

/// What a result was worked out from: a scenario's data, and those of its settings that were read.
struct Dependencies {
    Scenario scenario;
    SettingList settings;

    /// Whether the other scenario would give the same result.
    bool areSameIn(const Scenario& other) const {
        return scenario.hasDataOf(other) && scenario.plans == other.plans &&
               scenario.settings.agreeOn(settings, other.settings);
    }
};

/// A scenario to give to some work, which keeps a record of the settings that the work reads.
class RecordedScenario {
public:
    explicit RecordedScenario(Scenario scenario)
        : scenario_(std::move(scenario)), read_(scenario_.settings.recordApart()) {}

    const Scenario& scenario() const { return scenario_; }
    Dependencies dependenciesSoFar() const { return {scenario_, read_->list()}; }

private:
    Scenario scenario_;
    std::shared_ptr<const SettingsRead> read_;
};

} // namespace reslot
