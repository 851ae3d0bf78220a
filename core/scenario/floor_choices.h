#pragma once

#include "core/scenario/comparison_settings.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Each of these changes what one of the two floors plays, and leaves the other floor as it is.

/// The floor starts from today's slots, and its pickers move stock by the policy.
Scenario withPolicyOn(ComparedRun floor, Policy policy, const Scenario& scenario);

/// The floor starts from the plan, and nothing is moved on it. Both floors then play only the orders after
/// the first `learntFrom`, which the plan has not seen.
Scenario withPlanOn(ComparedRun floor, std::shared_ptr<const SlotList> plan, int learntFrom,
                    const Scenario& scenario);

Scenario withRoutingOn(ComparedRun floor, Routing routing, Scenario scenario);
Scenario withBatchingOn(ComparedRun floor, Batching batching, Scenario scenario);
Scenario withZonePickingOn(ComparedRun floor, ZonePicking way, Scenario scenario);

} // namespace reslot
