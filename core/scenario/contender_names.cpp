#include "core/scenario/contender_names.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/comparison_settings.h"

namespace reslot {

std::string sideName(const Scenario& scenario, Side side) {
    const Settings& settings = scenario.settings;
    std::string name;
    const auto add = [&](std::string_view part) { name += message(name.empty() ? "" : ", ", part); };
    if (scenario.plans.baseline != scenario.plans.policy) {
        add(scenario.plans[side] ? scenario.plans[side]->fileName : say("Today's slots"));
    }
    if (routingOn(Side::Baseline, settings) != routingOn(Side::Policy, settings)) {
        add(setting::routing.labelOf(routingOn(side, settings)));
    }
    if (batchingOn(Side::Baseline, settings) != batchingOn(Side::Policy, settings)) {
        add(setting::batching.labelOf(batchingOn(side, settings)));
    }
    if (policyOn(Side::Baseline, settings) != Policy::NoMoves) {
        add(setting::policy.labelOf(policyOn(side, settings)));
        return name;
    }
    const bool moves = side == Side::Policy && settings[setting::policy] != Policy::NoMoves;
    if (name.empty()) {
        return moves ? say("With moves") : say("Without moves");
    }
    return moves ? say("%1, with moves", name) : name;
}

} // namespace reslot
