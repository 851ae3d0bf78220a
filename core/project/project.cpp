#include "core/project/project.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/building/building.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/dependencies.h"
#include "core/scenario/proposal.h"

namespace reslot {
namespace {

std::string shownValue(const Setting& setting, const SettingValue& value) {
    const std::string text = toText(value);
    if (setting.isChoice()) {
        return setting.labelOfKey(text);
    }
    if (!setting.zeroMeans.empty() && (text.empty() || text == "0")) {
        return translate(setting.zeroMeans);
    }
    return setting.unit.empty() ? text : message(text, " ", translate(setting.unit));
}

} // namespace

std::string Project::unusedName(const std::string& name) const {
    std::string candidate = name;
    for (int number = 2; std::ranges::any_of(
             entries, [&](const ProjectEntry& entry) { return entry.scenario.name == candidate; });
         ++number) {
        candidate = message(name, " ", number);
    }
    return candidate;
}

std::vector<KeptPlan> plansStillValid(std::vector<KeptPlan> plans, const Scenario& madeFor,
                                      const Scenario& now) {
    std::erase_if(plans, [&](const KeptPlan& plan) {
        return !Dependencies{withoutPlans(madeFor), plan.dependsOn}.areSameIn(withoutPlans(now));
    });
    return plans;
}

std::vector<Difference> differencesIn(const Project& project) {
    std::vector<Difference> differences;
    const auto compare = [&](std::string_view label,
                             const std::function<std::string(const Scenario&)>& valueOf) {
        Difference row{translate(label), {}};
        std::ranges::transform(project.entries, std::back_inserter(row.values), valueOf,
                               &ProjectEntry::scenario);
        if (std::ranges::count(row.values, row.values.front()) < std::ssize(row.values)) {
            differences.push_back(std::move(row));
        }
    };
    compare("Order data", [](const Scenario& one) {
        return one.orders ? message(counted(one.orders->orders.size(), "order"), ", ",
                                    counted(one.orders->orders.pickCount(), "pick"))
                          : say("generated");
    });
    compare("Slots", [](const Scenario& one) {
        return one.slotSource ? one.slotSource->list.fileName : say("proposed");
    });
    compare("Items", [](const Scenario& one) {
        return one.items ? counted(one.items->catalog.size(), "SKU") : say("none");
    });
    compare("Forecasts", [](const Scenario& one) {
        return one.forecasts.empty() ? say("none") : counted(one.forecasts.size(), "file");
    });
    compare("Locations",
            [](const Scenario& one) { return one.locations ? one.locations->fileName : say("none"); });
    compare("Building", [&](const Scenario& one) {
        const auto isAlike = [&](const ProjectEntry& entry) {
            return entry.scenario.building && *entry.scenario.building == *one.building;
        };
        return one.building ? say("as in %1", std::ranges::find_if(project.entries, isAlike)->scenario.name)
                            : say("none");
    });
    compare("Plan played",
            [](const Scenario& one) { return one.plans.policy ? one.plans.policy->fileName : say("none"); });
    for (const SettingGroup& group : settingGroups()) {
        for (const Setting* setting : group.settings) {
            compare(setting->label, [&](const Scenario& one) {
                return group.appliesTo(one) ? shownValue(*setting, one.settings.value(*setting)) : "-";
            });
        }
    }
    return differences;
}

} // namespace reslot
