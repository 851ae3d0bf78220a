#pragma once

#include "core/methods/batching/batching_rules.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/compared_runs.h"

namespace reslot {

inline constexpr Choice theSameRule{std::nullopt, "same", "As usual",
                                    "The rule that the warehouse uses today."};
inline constexpr std::array otherRoutingChoices = withFirst(theSameRule, routingChoices);
inline constexpr std::array otherBatchingChoices = withFirst(theSameRule, batchingChoices);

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
     .choices = otherRoutingChoices,
     .help = "Another routing rule for the baseline, to play two rules against each other."}};
inline constexpr ChoiceSetting baselineBatching{
    std::optional<Batching>(),
    {.key = "baseline_batching",
     .label = "Batching on the left",
     .choices = otherBatchingChoices,
     .help = "Another batching rule for the baseline, to play two rules against each other."}};

inline constexpr ChoiceSetting policyRouting{
    std::optional<Routing>(),
    {.key = "policy_routing",
     .label = "Routing on the right",
     .choices = otherRoutingChoices,
     .help = "Another routing rule for the policy's run alone. Advice and plans keep to the usual one."}};
inline constexpr ChoiceSetting policyBatching{
    std::optional<Batching>(),
    {.key = "policy_batching",
     .label = "Batching on the right",
     .choices = otherBatchingChoices,
     .help = "Another batching rule for the policy's run alone. Advice and plans keep to the usual one."}};
} // namespace setting

/// The settings in which the two runs may differ.
inline constexpr Pair<decltype(&setting::policy)> policySettings{&setting::baselinePolicy, &setting::policy};
inline constexpr Pair<decltype(&setting::policyRouting)> routingSettings{&setting::baselineRouting,
                                                                         &setting::policyRouting};
inline constexpr Pair<decltype(&setting::policyBatching)> batchingSettings{&setting::baselineBatching,
                                                                           &setting::policyBatching};

inline Policy policyOf(ComparedRun comparedRun, const Settings& settings) {
    return settings[*policySettings[comparedRun]];
}

inline Routing routingOf(ComparedRun comparedRun, const Settings& settings) {
    const std::optional<Routing> own = settings[*routingSettings[comparedRun]];
    return own ? *own : settings[setting::routing];
}

inline bool isEitherRoutedBy(Routing rule, const Settings& settings) {
    return routingOf(ComparedRun::Baseline, settings) == rule ||
           routingOf(ComparedRun::Policy, settings) == rule;
}

inline Batching batchingOf(ComparedRun comparedRun, const Settings& settings) {
    const std::optional<Batching> own = settings[*batchingSettings[comparedRun]];
    return own ? *own : settings[setting::batching];
}

/// For the views in which both floors work as usual, whatever Watch compares.
inline void resetComparedRules(Settings& settings) {
    settings.reset(setting::policyRouting);
    settings.reset(setting::policyBatching);
    settings.reset(setting::baselinePolicy);
    settings.reset(setting::baselineRouting);
    settings.reset(setting::baselineBatching);
}

inline bool isEitherBatching(const Settings& settings) {
    return batchingOf(ComparedRun::Baseline, settings) != Batching::Single ||
           batchingOf(ComparedRun::Policy, settings) != Batching::Single;
}

} // namespace reslot
