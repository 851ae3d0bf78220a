#pragma once

#include "core/scenario/scenario.h"

#include <functional>

namespace reslot {

/// What a scenario is used for.
enum class Use : std::uint8_t { Runs, Plans, Floors };

/// Settings that belong together, and the scenarios in which they have an effect.
struct SettingGroup {
    /// Groups with the same title are shown as one.
    std::string_view title;
    SettingList settings;
    std::function<bool(const Scenario&)> appliesTo = [](const Scenario&) { return true; };
    /// None if it matters to all.
    std::optional<Use> onlyFor = std::nullopt;
};

/// Every setting of a scenario, once.
const std::vector<SettingGroup>& settingGroups();
SettingList scenarioSettings(std::optional<Use> use = std::nullopt);

/// Null if there is none with that key.
const Setting* findSetting(const SettingList& settings, std::string_view key);

} // namespace reslot
