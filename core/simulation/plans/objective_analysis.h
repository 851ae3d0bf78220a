#pragma once

#include "core/methods/slotting/shared_slots/objectives.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {

/// For each two objectives, the share of pairs of random plans that they rank differently: 0 where they
/// always agree, 0.5 where they have nothing to do with each other, 1 where one always costs the other.
using ConflictMatrix = std::array<PerObjective, allObjectives.size()>;
ConflictMatrix conflictsIn(std::span<const PerObjective> plans);
ConflictMatrix sampleConflicts(const SlottingProblem& problem, const SlotObjectives& objectives);

/// The values of searched plans as the weight passes from one objective to the other. The third keeps its
/// own.
std::vector<PerObjective> tradeOff(const SlottingProblem& problem, const SlotObjectives& objectives,
                                   Objective from, Objective to);

/// The methods that aim at the weighted objectives.
inline constexpr std::array objectiveMethods{Slotting::Search, Slotting::Igpso, Slotting::Genetic,
                                             Slotting::ParticleSwarm};

struct ObjectivePlan {
    ScoredPlan scored;
    PerObjective values;
};

/// By one of objectiveMethods, whatever the scenario's search would aim at. `objectives` are those of the
/// comparison's earlier orders.
ObjectivePlan planForObjectives(Slotting method, const PlanComparison& comparison,
                                const SlotObjectives& objectives, const std::stop_token& stop = {});

} // namespace reslot
