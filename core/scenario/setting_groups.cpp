#include "core/scenario/setting_groups.h"

#include "core/demand/order_generator.h"
#include "core/reslotting/policies.h"
#include "core/routing/routing_rules.h"
#include "core/scenario/stock_settings.h"
#include "core/settings/floor_settings.h"
#include "core/settings/run_settings.h"

namespace reslot {
namespace {

bool countsStock(const Scenario& scenario) {
    return scenario.slotSource ? scenario.slotSource->list.hasUnits
                               : scenario.settings[setting::startingUnits] > 0;
}

std::vector<SettingGroup> declareGroups() {
    using namespace setting;
    std::vector<SettingGroup> groups{{"Policy", {&policy, &movesPerTour, &cartSkus}}};
    for (const PolicyKind& kind : policyKinds()) {
        groups.push_back({"Policy", kind.settings, [key = kind.choice.key](const Scenario& scenario) {
                              return scenario.settings[policy] == key;
                          }});
    }
    groups.insert(groups.end(),
                  {{"Orders", generatorSettings(), [](const Scenario& scenario) { return !scenario.orders; }},
                   {"Orders", {&warmup, &seed}},
                   {"Warehouse", floorSettings()},
                   {"Warehouse", {&routing, &zoneA, &zoneB}},
                   {"Stock",
                    {&startingSlots, &startingUnits},
                    [](const Scenario& scenario) { return !scenario.slotSource; }},
                   {"Stock", {&replenish, &reorderLevel, &leadWaves}, countsStock},
                   {"Labour", {&walkingSpeed, &pickSeconds, &moveSeconds}}});
    return groups;
}

} // namespace

const std::vector<SettingGroup>& settingGroups() {
    static const std::vector<SettingGroup> groups = declareGroups();
    return groups;
}

SettingList scenarioSettings() {
    SettingList all;
    for (const SettingGroup& group : settingGroups()) {
        all.insert(all.end(), group.settings.begin(), group.settings.end());
    }
    return all;
}

const Setting* findSetting(const SettingList& settings, std::string_view key) {
    const auto found = std::ranges::find(settings, key, &Setting::key);
    return found == settings.end() ? nullptr : *found;
}

} // namespace reslot
