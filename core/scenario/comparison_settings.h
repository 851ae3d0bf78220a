#pragma once

#include "core/methods/batching/batching_rules.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/sides.h"

namespace reslot {

template <std::vector<Choice> (*Choices)()>
std::vector<Choice> sameOr() {
    std::vector<Choice> choices = Choices();
    choices.insert(choices.begin(), {"same", "The same", "Both floors use the same rule."});
    return choices;
}

namespace setting {

inline constexpr ChoiceSetting baselinePolicy{
    {.key = "baseline_policy",
     .label = "Policy on the left",
     .initial = noMoves,
     .choices = policyChoices,
     .help = "A policy for the baseline too, to play two policies against each other."}};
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

inline std::string_view policyOn(Side side, const Settings& settings) {
    return side == Side::Policy ? settings[setting::policy] : settings[setting::baselinePolicy];
}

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

/// For the views whose left floor works like the right one, whatever the Floor view compares.
inline void resetBaselineRules(Settings& settings) {
    settings.reset(setting::baselinePolicy);
    settings.reset(setting::baselineRouting);
    settings.reset(setting::baselineBatching);
}

inline bool batchesOnEitherSide(const Settings& settings) {
    return batchingOn(Side::Baseline, settings) != "single" || batchingOn(Side::Policy, settings) != "single";
}

} // namespace reslot
