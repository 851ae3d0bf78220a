#include "core/scenario/floor_choices.h"

#include "core/model/run_settings.h"
#include "core/scenario/proposal.h"

namespace reslot {
namespace {

/// A floor has a rule of its own only where that is not the usual one.
template <class Rule>
Scenario withRule(const ChoiceSetting<std::optional<Rule>>& own, Rule rule, const ChoiceSetting<Rule>& usual,
                  Scenario scenario) {
    if (rule == scenario.settings[usual]) {
        scenario.settings.reset(own);
    } else {
        scenario.settings.set(own, rule);
    }
    return scenario;
}

/// Starting or ending a play of plans resets how the floors work. This gives that back.
Scenario workingAsIn(const Settings& before, Scenario scenario) {
    for (const ComparedRun floor : bothRuns) {
        scenario.settings.set(*policySettings[floor], policyOf(floor, before));
        scenario = withRoutingOn(floor, routingOf(floor, before), std::move(scenario));
        scenario = withBatchingOn(floor, batchingOf(floor, before), std::move(scenario));
        scenario = withZonePickingOn(floor, zonePickingOf(floor, before), std::move(scenario));
    }
    return scenario;
}

} // namespace

Scenario withPolicyOn(ComparedRun floor, Policy policy, const Scenario& scenario) {
    Scenario changed = scenario;
    changed.plans[floor] = nullptr;
    if (!changed.plans.baseline && !changed.plans.policy) {
        changed = workingAsIn(scenario.settings, withoutPlans(changed));
    }
    changed.settings.set(*policySettings[floor], policy);
    return changed;
}

Scenario withPlanOn(ComparedRun floor, std::shared_ptr<const SlotList> plan, int learntFrom,
                    const Scenario& scenario) {
    Pair<std::shared_ptr<const SlotList>> plans = scenario.plans;
    plans[floor] = std::move(plan);
    const int unseenByBoth = plans.baseline && plans.policy
                                 ? std::max(learntFrom, scenario.settings[setting::warmup])
                                 : learntFrom;
    Scenario changed = workingAsIn(scenario.settings, playingPlans(scenario, plans, unseenByBoth));
    changed.settings.set(*policySettings[floor], Policy::NoMoves);
    return changed;
}

Scenario withRoutingOn(ComparedRun floor, Routing routing, Scenario scenario) {
    return withRule(*routingSettings[floor], routing, setting::routing, std::move(scenario));
}

Scenario withBatchingOn(ComparedRun floor, Batching batching, Scenario scenario) {
    return withRule(*batchingSettings[floor], batching, setting::batching, std::move(scenario));
}

Scenario withZonePickingOn(ComparedRun floor, ZonePicking way, Scenario scenario) {
    return withRule(*zonePickingSettings[floor], way, setting::zonePicking, std::move(scenario));
}

} // namespace reslot
