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
    /// What they matter to.
    std::vector<Use> uses;
    std::function<bool(const Scenario&)> appliesTo = [](const Scenario&) { return true; };

    bool isFor(Use use) const { return std::ranges::count(uses, use) > 0; }
};

/// Every setting of a scenario, once.
const std::vector<SettingGroup>& settingGroups();
SettingList scenarioSettings(std::optional<Use> use = std::nullopt);

/// Whether the two have the same data, and the same values for the settings of that use.
bool areAlikeFor(Use use, const Scenario& a, const Scenario& b);

/// Whether the plans of the one scenario are those of the other.
bool haveSamePlans(const Scenario& a, const Scenario& b);

/// Whether the search for the best moves, and what it promises, are the same for both.
bool haveSameMoves(const Scenario& a, const Scenario& b);
/// Null if there is none with that key.
const Setting* findSetting(const SettingList& settings, std::string_view key);

} // namespace reslot
