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
    return problem.settings[setting::objective] == SearchAim::Walking
               ? slotBySearch(problem)
               : searchObjectives(problem, SlotObjectives(problem), weightsFrom(problem.settings),
                                  Budget::from(problem.settings, usualObjectiveSteps(problem)));
}

} // namespace

const std::vector<SlottingMethod>& slottingMethods() {
    static const std::vector<SlottingMethod> methods{
        {Slotting::Search, {&setting::objective, &setting::threads}, searchForEitherAim},
        {Slotting::Frequency, {}, slotByFrequency},
        {Slotting::AbcWithinAisles, {}, slotByClassWithinAisles},
        {Slotting::AbcAcrossAisles, {}, slotByClassAcrossAisles},
        {Slotting::AbcDiagonal, {}, slotByClassDiagonally},
        {Slotting::CubePerOrder, {}, slotByCubePerOrder},
        {Slotting::MinimumIncrement, {}, slotByMinimumIncrement},
        {Slotting::PatternAnnealing,
         {&setting::patternSupport, &setting::demandInUnits, &setting::emptyPattern},
         slotByPatternAnnealing},
        {Slotting::MinimumDelay, {}, slotByMinimumDelay},
        {Slotting::AssociationSeeds, {}, slotByAssociationSeeds},
        {Slotting::Clusters, {}, slotByClusters},
        {Slotting::Igpso,
         {&setting::frequencyWeight, &setting::correlationWeight, &setting::volumeWeight,
          &setting::fillEverySlot, &setting::swarmSize, &setting::swarmGenerations},
         slotBySwarmOf<SwarmKind::Hybrid>},
        {Slotting::Genetic, {}, slotBySwarmOf<SwarmKind::Genetic>},
        {Slotting::ParticleSwarm, {}, slotBySwarmOf<SwarmKind::Particles>},
        {Slotting::Random, {}, slotAtRandom},
    };
    return methods;
}

MadePlan makePlan(Slotting method, const SlottingProblem& problem) {
    problem.requireRoom();
    MadePlan made = entryFor(slottingMethods(), method).make(problem);
    // The methods that swap keep to the rules as they go. The others are brought into line here.
    made.plan = problem.obeying(made.plan);
    return made;
}

MadePlan makePlanWithin(std::size_t mostMoves, Slotting method, const SlottingProblem& problem) {
    const Stage repairs = repairsOf(problem);
    if (repairs.size() > mostMoves) {
        throw InputError(
            say("Obeying the rules and giving every SKU a slot takes %1, which is more than the %2 allowed.",
                counted(repairs.size(), "move"), mostMoves));
    }
    MadePlan made{problem.today};
    std::vector<Stage> stages;
    if (method == Slotting::Search) {
        stages = bestMoves(problem, {mostMoves});
        if (problem.settings[setting::objective] != SearchAim::Walking) {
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
