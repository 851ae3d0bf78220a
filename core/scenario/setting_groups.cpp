#include "core/scenario/setting_groups.h"

#include "core/demand/itemset_generator.h"
#include "core/demand/order_generator.h"
#include "core/experiments/move_plan.h"
#include "core/reslotting/policies.h"
#include "core/routing/routing_rules.h"
#include "core/rules/rule_settings.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/scenario_floor.h"
#include "core/scenario/stock_settings.h"
#include "core/settings/floor_settings.h"
#include "core/settings/run_settings.h"
#include "core/slotting/slotting_methods.h"
#include "core/survey/survey_settings.h"

namespace reslot {
namespace {

bool countsStock(const Scenario& scenario) {
    return scenario.slotSource ? scenario.slotSource->list.hasUnits
                               : scenario.settings[setting::startingUnits] > 0;
}

bool always(const Scenario& /*scenario*/) {
    return true;
}

std::function<bool(const Scenario&)> generatesBy(std::string_view model) {
    return [model](const Scenario& scenario) {
        return !scenario.orders && scenario.settings[setting::orderModel] == model;
    };
}

SettingList otherFloorSettings() {
    const SettingList all = floorSettings();
    return {all.begin() + std::ssize(gridSettings()), all.end()};
}

std::vector<SettingGroup> declareGroups() {
    using namespace setting;
    std::vector<SettingGroup> groups{{"Policy", {&policy, &movesPerTour, &cartSkus}, always, Use::Runs}};
    for (const PolicyKind& kind : policyKinds()) {
        groups.push_back(
            {"Policy", kind.settings,
             [key = kind.choice.key](const Scenario& scenario) { return scenario.settings[policy] == key; },
             Use::Runs});
    }
    groups.push_back({"Plans", {&holdBack}, always, Use::Plans});
    for (const SlottingMethod& method : slottingMethods()) {
        groups.push_back({"Plans", method.settings, always, Use::Plans});
    }
    groups.insert(groups.end(),
                  {{"Picking", {&routing}},
                   {"Picking", {&baselineRouting}, always, Use::Runs},
                   {"Picking", {&batching}},
                   {"Picking", {&baselineBatching}, always, Use::Runs},
                   {"Picking",
                    {&cartOrders, &waveMinutes, &waveOrders},
                    [](const Scenario& scenario) { return batchesOnEitherSide(scenario.settings); }},
                   {"Picking", {&cartUnits}},
                   {"Orders",
                    {&products, &orderCount, &orderModel, &orderInterval},
                    [](const Scenario& scenario) { return !scenario.orders; }},
                   {"Orders", popularitySettings(), generatesBy("popularity")},
                   {"Orders", {&itemsetChance}, generatesBy("itemsets")},
                   {"Orders", {&warmup, &seed}},
                   {"Locations", surveySettings(), isSurveyed},
                   {"Warehouse", gridSettings(), std::not_fn(isSurveyed)},
                   {"Warehouse", otherFloorSettings()},
                   {"Warehouse", {&zoneA, &zoneB}},
                   {"Rules", ruleSettings()},
                   {"Stock",
                    {&startingSlots, &startingUnits},
                    [](const Scenario& scenario) { return !scenario.slotSource; }},
                   {"Stock", {&replenish, &reorderLevel, &leadWaves}, countsStock, Use::Runs},
                   {"Labour", {&walkingSpeed, &pickSeconds, &moveSeconds}},
                   {"Labour", {&hourlyWage, &ordersPerDay}, always, Use::Plans},
                   {"Search", {&seconds, &iterations}}});
    return groups;
}

} // namespace

const std::vector<SettingGroup>& settingGroups() {
    static const std::vector<SettingGroup> groups = declareGroups();
    return groups;
}

SettingList scenarioSettings(std::optional<Use> use) {
    SettingList all;
    for (const SettingGroup& group : settingGroups()) {
        if (!use || group.onlyFor.value_or(*use) == use) {
            all.insert(all.end(), group.settings.begin(), group.settings.end());
        }
    }
    return all;
}

const Setting* findSetting(const SettingList& settings, std::string_view key) {
    const auto found = std::ranges::find(settings, key, &Setting::key);
    return found == settings.end() ? nullptr : *found;
}

} // namespace reslot
