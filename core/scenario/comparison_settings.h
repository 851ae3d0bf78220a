#pragma once

#include "core/batching/batching_rules.h"
#include "core/model/sides.h"
#include "core/routing/routing_rules.h"

namespace reslot {

template <std::vector<Choice> (*Choices)()>
std::vector<Choice> sameOr() {
    std::vector<Choice> choices = Choices();
    choices.insert(choices.begin(), {"same", "The same", "Both floors use the same rule."});
    return choices;
}

namespace setting {

inline constexpr ChoiceSetting baselineRouting{
    {.key = "baseline_routing",
     .label = "Routing on the left",
     .initial = "same",
     .choices = sameOr<routingChoices>,
     .help = "Another routing rule for the baseline, to play two rules against each other."}};
inline constexpr ChoiceSetting baselineBatching{
    {.key = "baseline_batching",
     .label = "Batching on the left",
     .initial = "same",
     .choices = sameOr<batchingChoices>,
     .help = "Another batching rule for the baseline, to play two rules against each other."}};

} // namespace setting

inline std::string_view routingOn(Side side, const Settings& settings) {
    return side == Side::Policy || settings[setting::baselineRouting] == "same"
               ? settings[setting::routing]
               : settings[setting::baselineRouting];
}

inline std::string_view batchingOn(Side side, const Settings& settings) {
    return side == Side::Policy || settings[setting::baselineBatching] == "same"
               ? settings[setting::batching]
               : settings[setting::baselineBatching];
}

inline bool batchesOnEitherSide(const Settings& settings) {
    return batchingOn(Side::Baseline, settings) != "single" || batchingOn(Side::Policy, settings) != "single";
}

} // namespace reslot
