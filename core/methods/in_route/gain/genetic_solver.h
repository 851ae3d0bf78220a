#pragma once

#include "core/base/random.h"
#include "core/methods/in_route/gain/move_problem.h"

namespace reslot {

struct GeneticParameters {
    int population = 0;
    int generations = 0;
    /// A chromosome's length, as a multiple of the cart's room.
    int genesPerMove = 0;
    double crossoverChance = 0;
    double mutationChance = 0;
};

/// The genetic algorithm of Xu and Ren, section 6. Its penalty lets a plan that overfills the cart survive,
/// so the fittest plan is cut down to its best moves before it is returned. Highest gain first.
MoveChoice solveGenetically(const MoveProblem& problem, const GeneticParameters& parameters, Random& random);

} // namespace reslot
