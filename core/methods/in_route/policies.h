#pragma once

#include "core/methods/in_route/policy/policy.h"

namespace reslot {

/// The key of the policy that leaves every SKU where it is.
inline constexpr std::string_view noMoves = "none";

const std::vector<PolicyKind>& policyKinds();
std::vector<Choice> policyChoices();

namespace setting {
inline constexpr ChoiceSetting policy{{.key = "policy",
                                       .label = "Policy",
                                       .initial = "payback",
                                       .choices = policyChoices,
                                       .help = "How the SKUs to move are chosen."}};
} // namespace setting

/// `policy` is the key of one of policyChoices().
std::unique_ptr<InRoutePolicy> makePolicy(std::string_view policy, const PolicyContext& context);

} // namespace reslot
