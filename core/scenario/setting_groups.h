#pragma once

#include "core/scenario/scenario.h"

#include <functional>

namespace reslot {

/// Settings that belong together, and the scenarios in which they have an effect.
struct SettingGroup {
    /// Groups with the same title are shown as one.
    std::string_view title;
    SettingList settings;
    std::function<bool(const Scenario&)> appliesTo = [](const Scenario&) { return true; };
};

/// Every setting of a scenario, once.
const std::vector<SettingGroup>& settingGroups();
SettingList scenarioSettings();

/// Null if there is none with that key.
const Setting* findSetting(const SettingList& settings, std::string_view key);

} // namespace reslot
