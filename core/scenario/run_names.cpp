#include "core/scenario/run_names.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/comparison_settings.h"

namespace reslot {

std::string runName(const Scenario& scenario, ComparedRun comparedRun) {
    const Settings& settings = scenario.settings;
    std::string name;
    const auto add = [&](std::string_view part) { name += message(name.empty() ? "" : ", ", part); };
    if (scenario.plans.baseline != scenario.plans.policy) {
        add(scenario.plans[comparedRun] ? scenario.plans[comparedRun]->fileName : say("Today's slots"));
    }
    if (routingOf(ComparedRun::Baseline, settings) != routingOf(ComparedRun::Policy, settings)) {
        add(setting::routing.labelOf(routingOf(comparedRun, settings)));
    }
    if (batchingOf(ComparedRun::Baseline, settings) != batchingOf(ComparedRun::Policy, settings)) {
        add(setting::batching.labelOf(batchingOf(comparedRun, settings)));
    }
    if (zonePickingOf(ComparedRun::Baseline, settings) != zonePickingOf(ComparedRun::Policy, settings)) {
        add(setting::zonePicking.labelOf(zonePickingOf(comparedRun, settings)));
    }
    if (policyOf(ComparedRun::Baseline, settings) != Policy::NoMoves) {
        add(setting::policy.labelOf(policyOf(comparedRun, settings)));
        return name;
    }
    const bool moves = comparedRun == ComparedRun::Policy && settings[setting::policy] != Policy::NoMoves;
    if (name.empty()) {
        return moves ? say("With moves") : say("Without moves");
    }
    return moves ? say("%1, with moves", name) : name;
}

} // namespace reslot
