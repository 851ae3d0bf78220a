#pragma once

#include "core/methods/slotting/shared_slots/objectives.h"

namespace reslot {

enum class SwarmKind : std::uint8_t {
    /// Selection, arithmetic crossover and mutation in every generation.
    Genetic,
    /// Flight in every generation, with constant factors.
    Particles,
    /// The study's IGPSO: the two in turn, with schedules, and a scattering when the swarm has closed up.
    Hybrid
};

/// Minimises the weighted objectives as Wan, Wang, Hu and Xie do. Asked to stop, it returns its best so far.
MadePlan slotBySwarm(const SlottingProblem& problem, const SlotObjectives& objectives, SwarmKind kind);

template <SwarmKind Kind>
MadePlan slotBySwarmOf(const SlottingProblem& problem) {
    return slotBySwarm(problem, SlotObjectives(problem), Kind);
}

} // namespace reslot
