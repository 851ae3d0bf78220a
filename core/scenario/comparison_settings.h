#pragma once

#include "core/methods/batching/batching_rules.h"
#include "core/methods/in_route/policies.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/compared_runs.h"
#include "core/model/rules/crew_settings.h"

namespace reslot {

inline constexpr Choice theSameRule{std::nullopt, "same", "As usual",
                                    "The rule that the warehouse uses today."};
inline constexpr std::array otherRoutingChoices = withFirst(theSameRule, routingChoices);
inline constexpr std::array otherBatchingChoices = withFirst(theSameRule, batchingChoices);

inline constexpr std::array otherZonePickingChoices = withFirst(theSameRule, zonePickingChoices);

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
inline constexpr ChoiceSetting baselineZonePicking{
    std::optional<ZonePicking>(),
    {.key = "baseline_zone_picking",
     .label = "Zone picking on the left",
     .choices = otherZonePickingChoices,
     .help = "Another way of sharing the floor for the baseline, to play two ways against each other."}};
inline constexpr ChoiceSetting policyZonePicking{
    std::optional<ZonePicking>(),
    {.key = "policy_zone_picking",
     .label = "Zone picking on the right",
     .choices = otherZonePickingChoices,
     .help = "Another way of sharing the floor for the policy's run alone. Advice and plans keep to the "
             "usual one."}};

} // namespace setting

/// The settings in which the two runs may differ.
inline constexpr Pair<decltype(&setting::policy)> policySettings{&setting::baselinePolicy, &setting::policy};
inline constexpr Pair<decltype(&setting::policyRouting)> routingSettings{&setting::baselineRouting,
                                                                         &setting::policyRouting};
inline constexpr Pair<decltype(&setting::policyBatching)> batchingSettings{&setting::baselineBatching,
                                                                           &setting::policyBatching};

inline constexpr Pair<decltype(&setting::policyZonePicking)> zonePickingSettings{
    &setting::baselineZonePicking, &setting::policyZonePicking};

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

inline ZonePicking zonePickingOf(ComparedRun comparedRun, const Settings& settings) {
    const std::optional<ZonePicking> own = settings[*zonePickingSettings[comparedRun]];
    return own ? *own : settings[setting::zonePicking];
}

/// For the crew's day, in which both floors work as usual whatever one picker's floors compare. Only zones
/// can differ there too.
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
