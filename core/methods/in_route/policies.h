#pragma once

#include "core/methods/in_route/policy/policy.h"

namespace reslot {

const std::vector<PolicyKind>& policyKinds();

namespace setting {
inline constexpr ChoiceSetting policy{Policy::Payback,
                                      {.key = "policy",
                                       .label = "Policy",
                                       .choices = policyChoices,
                                       .help = "How the SKUs to move are chosen."}};
} // namespace setting

std::unique_ptr<InRoutePolicy> makePolicy(Policy policy, const PolicyContext& context);

} // namespace reslot
