#include "core/scenario/contender_names.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/comparison_settings.h"

namespace reslot {

std::string contenderName(const Scenario& scenario, Contender contender) {
    const Settings& settings = scenario.settings;
    std::string name;
    const auto add = [&](std::string_view part) { name += message(name.empty() ? "" : ", ", part); };
    if (scenario.plans.baseline != scenario.plans.policy) {
        add(scenario.plans[contender] ? scenario.plans[contender]->fileName : say("Today's slots"));
    }
    if (routingOf(Contender::Baseline, settings) != routingOf(Contender::Policy, settings)) {
        add(setting::routing.labelOf(routingOf(contender, settings)));
    }
    if (batchingOf(Contender::Baseline, settings) != batchingOf(Contender::Policy, settings)) {
        add(setting::batching.labelOf(batchingOf(contender, settings)));
    }
    if (policyOf(Contender::Baseline, settings) != Policy::NoMoves) {
        add(setting::policy.labelOf(policyOf(contender, settings)));
        return name;
    }
    const bool moves = contender == Contender::Policy && settings[setting::policy] != Policy::NoMoves;
    if (name.empty()) {
        return moves ? say("With moves") : say("Without moves");
    }
    return moves ? say("%1, with moves", name) : name;
}

} // namespace reslot
