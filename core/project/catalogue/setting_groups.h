#pragma once

#include "core/scenario/scenario.h"

#include <algorithm>
#include <functional>

namespace reslot {

/// What a scenario is used for. Seasons are on its slots, and Rails are the same on those of the thesis.
enum class Use : std::uint8_t {
    Runs,
    Plans,
    Sheets,
    Floors,
    Shifts,
    Seasons,
    Rails,
    Stations,
    Lessons,
    Tuning,
    Operation
};

/// Settings that belong together, and the scenarios in which they have an effect.
struct SettingGroup {
    /// Groups with the same title are shown as one.
    std::string_view title;
    SettingList settings;
    /// The commands that take them as flags, and the views that show them.
    std::vector<Use> uses;
    std::function<bool(const Scenario&)> appliesTo = [](const Scenario&) { return true; };

    bool isFor(Use use) const { return std::ranges::count(uses, use) > 0; }
};

/// Every setting of a scenario, once.
const std::vector<SettingGroup>& settingGroups();
SettingList scenarioSettings(std::optional<Use> use = std::nullopt);

/// Whether the two have the same data, and the same values for the settings that this use offers.
bool areAlikeFor(Use use, const Scenario& a, const Scenario& b);

/// Null if there is none with that key.
const Setting* findSetting(const SettingList& settings, std::string_view key);

} // namespace reslot
