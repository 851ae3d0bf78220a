#pragma once

#include "core/methods/batching/batching_rules.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/compared_runs.h"

namespace reslot {

inline constexpr Choice theSameRule{std::nullopt, "same", "The same", "Both floors use the same rule."};
inline constexpr std::array baselineRoutingChoices = withFirst(theSameRule, routingChoices);
inline constexpr std::array baselineBatchingChoices = withFirst(theSameRule, batchingChoices);

namespace setting {

inline constexpr ChoiceSetting baselinePolicy{
    Policy::NoMoves,
    {.key = "baseline_policy",
     .label = "Policy on the left",
     .choices = policyChoices,
     .help = "A policy for the baseline too, to play two policies against each other."}};
inline constexpr ChoiceSetting baselineRouting{
    std::optional<Routing>(),
    {.key = "baseline_routing",
     .label = "Routing on the left",
     .choices = baselineRoutingChoices,
     .help = "Another routing rule for the baseline, to play two rules against each other."}};
inline constexpr ChoiceSetting baselineBatching{
    std::optional<Batching>(),
    {.key = "baseline_batching",
     .label = "Batching on the left",
     .choices = baselineBatchingChoices,
     .help = "Another batching rule for the baseline, to play two rules against each other."}};

} // namespace setting

inline Policy policyOf(ComparedRun comparedRun, const Settings& settings) {
    return comparedRun == ComparedRun::Policy ? settings[setting::policy] : settings[setting::baselinePolicy];
}

inline Routing routingOf(ComparedRun comparedRun, const Settings& settings) {
    const Routing usual = settings[setting::routing];
    return comparedRun == ComparedRun::Policy ? usual : settings[setting::baselineRouting].value_or(usual);
}

inline bool isEitherRoutedBy(Routing rule, const Settings& settings) {
    return routingOf(ComparedRun::Baseline, settings) == rule ||
           routingOf(ComparedRun::Policy, settings) == rule;
}

inline Batching batchingOf(ComparedRun comparedRun, const Settings& settings) {
    const Batching usual = settings[setting::batching];
    return comparedRun == ComparedRun::Policy ? usual : settings[setting::baselineBatching].value_or(usual);
}

/// For the views whose left floor works like the right one, whatever the Floor view compares.
inline void resetBaselineRules(Settings& settings) {
    settings.reset(setting::baselinePolicy);
    settings.reset(setting::baselineRouting);
    settings.reset(setting::baselineBatching);
}

inline bool isEitherBatching(const Settings& settings) {
    return batchingOf(ComparedRun::Baseline, settings) != Batching::Single ||
           batchingOf(ComparedRun::Policy, settings) != Batching::Single;
}

} // namespace reslot
