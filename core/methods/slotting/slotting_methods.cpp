#include "core/methods/slotting/slotting_methods.h"

#include "core/base/errors.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/methods/slotting/baselines/baselines.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/patterns/clustering.h"
#include "core/methods/slotting/patterns/pattern_annealing.h"
#include "core/methods/slotting/patterns/sequencing.h"
#include "core/methods/slotting/search/plan_search.h"
#include "core/methods/slotting/shared_slots/objective_search.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/methods/slotting/shared_slots/swarm.h"

namespace reslot {

namespace {

MadePlan searchForEitherAim(const SlottingProblem& problem) {
    return problem.settings[setting::objective] == "walking"
               ? slotBySearch(problem)
               : searchObjectives(problem, SlotObjectives(problem), weightsFrom(problem.settings),
                                  Budget::from(problem.settings, usualObjectiveSteps(problem)));
}

} // namespace

const std::vector<SlottingMethod>& slottingMethods() {
    static const std::vector<SlottingMethod> methods{
        {{"search", "Search",
          "Recommended: Reslot's own search for the least walking on these orders, with your routing and "
          "batching."},
         {&setting::objective, &setting::threads},
         searchForEitherAim},
        {{"frequency", "Frequency", "The most picked SKUs stand nearest to the depot."}, {}, slotByFrequency},
        {{"abc", "ABC, whole aisles", "Three classes by picks, each in aisles of its own."},
         {},
         slotByClassWithinAisles},
        {{"abc-across", "ABC, across aisles",
          "Three classes by picks, in bands from the front of every aisle."},
         {},
         slotByClassAcrossAisles},
        {{"abc-diagonal", "ABC, diagonal", "Three classes by picks, in bands by the walk from the depot."},
         {},
         slotByClassDiagonally},
        {{"coi", "Cube per order",
          "The SKUs with the least volume for each pick stand nearest. It needs a list of items with "
          "volumes."},
         {},
         slotByCubePerOrder},
        {{"mih", "Minimum increment",
          "Zhang, Wang and Pan's MIH: fill the floor from its far end with the SKUs that send the fewest "
          "further orders there."},
         {},
         slotByMinimumIncrement},
        {{"annealing", "Pattern annealing",
          "Zhang, Wang and Pan's simulated annealing over the sets of SKUs that sell together."},
         {&setting::patternSupport, &setting::demandInUnits, &setting::emptyPattern},
         slotByPatternAnnealing},
        {{"mda", "Minimum delay",
          "MDA, reconstructed: a line of SKUs that delays orders least, laid along the route."},
         {},
         slotByMinimumDelay},
        {{"asbh", "Association seeds",
          "ASBH, reconstructed: start each aisle with the closest pair, and add what sells with it."},
         {},
         slotByAssociationSeeds},
        {{"cah", "Clusters", "CAH, reconstructed: group similar SKUs, and lay the groups along the route."},
         {},
         slotByClusters},
        {{"igpso", "IGPSO",
          "Wan, Wang, Hu and Xie's hybrid of a swarm and a genetic algorithm, on the weighted objectives."},
         {&setting::frequencyWeight, &setting::correlationWeight, &setting::volumeWeight,
          &setting::fillEverySlot, &setting::swarmSize, &setting::swarmGenerations},
         slotBySwarmOf<SwarmKind::Hybrid>},
        {{"ga", "Genetic", "The genetic half of IGPSO by itself."}, {}, slotBySwarmOf<SwarmKind::Genetic>},
        {{"pso", "Particle swarm", "The swarm half of IGPSO by itself."},
         {},
         slotBySwarmOf<SwarmKind::Particles>},
        {{"random", "Random", "SKUs stand anywhere."}, {}, slotAtRandom},
    };
    return methods;
}

std::vector<Choice> slottingChoices() {
    return choicesOf(slottingMethods());
}

MadePlan makePlan(std::string_view method, const SlottingProblem& problem) {
    problem.requireRoom();
    MadePlan made = entryFor(slottingMethods(), method).make(problem);
    // The methods that swap keep to the rules as they go. The others are brought into line here.
    made.plan = problem.obeying(made.plan);
    return made;
}

MadePlan makePlanWithin(std::size_t mostMoves, std::string_view method, const SlottingProblem& problem) {
    const Stage repairs = repairsOf(problem);
    if (repairs.size() > mostMoves) {
        throw InputError(
            say("Obeying the rules and giving every SKU a slot takes %1, which is more than the %2 allowed.",
                counted(repairs.size(), "move"), mostMoves));
    }
    MadePlan made{problem.today};
    std::vector<Stage> stages;
    if (method == "search") {
        stages = bestMovesFirst(problem, mostMoves);
        if (problem.settings[setting::objective] != "walking") {
            made.notes.emplace_back(
                say("With a limit on moves the search minimises walking, not the weighted objectives."));
        }
    } else {
        carryOut(repairs, made.plan);
        mostMoves -= repairs.size();
        stages = stagesBetween(made.plan, makePlan(method, problem).plan);
        sortByWorth(stages, made.plan, problem.toursToLearnFrom(made.plan), *problem.router());
        made.notes.emplace_back(
            say("A whole plan can only be cut short between its chains of moves, which are "
                "often long. The search is made for a limit on moves."));
    }
    for (const Stage& stage : stages) {
        if (stage.size() <= mostMoves) {
            carryOut(stage, made.plan);
            mostMoves -= stage.size();
        }
    }
    return made;
}

} // namespace reslot
