#include "core/methods/slotting/slotting_methods.h"

#include "core/base/errors.h"
#include "core/base/jobs/deadline.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/methods/slotting/baselines/baselines.h"
#include "core/methods/slotting/forward/forward_plans.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/methods/slotting/patterns/clustering.h"
#include "core/methods/slotting/patterns/pattern_annealing.h"
#include "core/methods/slotting/patterns/sequencing.h"
#include "core/methods/slotting/search/facing_search.h"
#include "core/methods/slotting/search/known_demand.h"
#include "core/methods/slotting/shared_slots/objective_search.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/methods/slotting/shared_slots/swarm.h"
#include "core/model/rules/arrangement.h"
#include "core/model/size_settings.h"

namespace reslot {

namespace {

MadePlan searchForEitherAim(const SlottingProblem& problem) {
    if (problem.settings[setting::objective] == SearchAim::Walking) {
        return slotBySearch(problem);
    }
    const auto began = std::chrono::steady_clock::now();
    const SlotObjectives objectives(problem);
    Budget budget = Budget::from(problem.settings, usualObjectiveSteps(problem));
    if (budget.seconds > 0) {
        budget.seconds = std::max<Seconds>(budget.seconds - secondsSince(began), 1e-6);
    }
    return searchObjectives(problem, objectives, weightsFrom(problem.settings), budget);
}

/// The search shares its time out by itself. The published methods are stopped from outside.
MadePlan makeInTime(Slotting method, const SlottingProblem& problem) {
    const bool needsDeadline = takesTime(method) && method != Slotting::Search;
    const Deadline deadline(needsDeadline ? problem.settings[setting::seconds] : 0, problem.stop);
    SlottingProblem timed = problem;
    timed.stop = deadline.token();
    try {
        MadePlan made = entryFor(slottingMethods(), method).make(timed);
        if (deadline.hasPassed()) {
            made.notes.push_back(say("Time ran out for '%1', which gave the best plan that it had by then.",
                                     setting::method.keyOf(method)));
        }
        return made;
    } catch (const Cancelled&) {
        throwIfCancelled(problem.stop);
        return {slotByFrequency(problem).plan,
                {say("Time ran out before '%1' had any plan, so its plan is plain frequency slotting.",
                     setting::method.keyOf(method))}};
    }
}

bool knowsSizes(Slotting method, const Settings& settings) {
    return needsSizes(method) ||
           (method == Slotting::Search && settings[setting::objective] == SearchAim::Walking);
}

MadePlan withNotesOnArrangement(MadePlan made, const SlottingProblem& problem) {
    if (problem.rules.arrangement().isAnyInForce()) {
        std::ranges::copy(notesOnArrangement(problem.rules, made.plan, problem.picks()),
                          std::back_inserter(made.notes));
    }
    return made;
}

} // namespace

const std::vector<SlottingMethod>& slottingMethods() {
    static const std::vector<SlottingMethod> methods{
        {Slotting::Search,
         {&setting::objective, &setting::knownDemand, &setting::threads},
         searchForEitherAim},
        {Slotting::Frequency, {}, slotByFrequency},
        {Slotting::AbcWithinAisles, {}, slotByClassWithinAisles},
        {Slotting::AbcAcrossAisles, {}, slotByClassAcrossAisles},
        {Slotting::AbcDiagonal, {}, slotByClassDiagonally},
        {Slotting::CubePerOrder, {}, slotByCubePerOrder},
        {Slotting::FluidModel, {}, slotByFluidModel},
        {Slotting::EqualSpace, {}, slotByEqualSpace},
        {Slotting::EqualTime, {}, slotByEqualTime},
        {Slotting::MinimumIncrement, {}, slotByMinimumIncrement},
        {Slotting::PatternAnnealing,
         {&setting::patternSupport, &setting::demandInUnits, &setting::emptyPattern, &setting::patternReading,
          &setting::annealingRuns},
         slotByPatternAnnealing},
        {Slotting::MinimumDelay, {&setting::delayReading}, slotByMinimumDelay},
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

bool needsSizes(Slotting method) {
    return method == Slotting::FluidModel || method == Slotting::EqualSpace || method == Slotting::EqualTime;
}

bool takesTime(Slotting method) {
    constexpr std::array sortings{Slotting::Frequency,   Slotting::AbcWithinAisles, Slotting::AbcAcrossAisles,
                                  Slotting::AbcDiagonal, Slotting::CubePerOrder,    Slotting::Random};
    return std::ranges::find(sortings, method) == sortings.end() && !needsSizes(method);
}

bool needsRoomForAll(Slotting method, const Settings& settings) {
    // Those that only sort leave the rest over.
    return takesTime(method) && !knowsSizes(method, settings);
}

namespace {

MadePlan planByHolding(Slotting method, const SlottingProblem& problem) {
    problem.requireRoom();
    if (knowsSizes(method, problem.settings)) {
        return withNotesOnArrangement(makeInTime(method, problem), problem);
    }
    const Rules plain = problem.rules.withoutSizes();
    if (needsRoomForAll(method, problem.settings) && plain.openPlaceCount() < problem.skuCount) {
        throw InputError(say(
            "The method '%1' knows no reserve, and needs a slot for each of the %2 SKUs. The floor has %3.",
            setting::method.keyOf(method), problem.skuCount, plain.openPlaceCount()));
    }
    MadePlan made = makeInTime(method, problem.under(plain));
    // The methods that swap keep to the rules as they go. The others are brought into line here.
    made.plan = problem.obeying(made.plan);
    return withNotesOnArrangement(std::move(made), problem);
}

/// For a method that knows no limit: as many of the stages to its whole plan as the limit takes.
MadePlan partOfWholePlan(std::size_t mostMoves, Slotting method, const SlottingProblem& problem,
                         const Stage& repairs) {
    MadePlan made{.plan = problem.today, .furtherSlots = problem.todaysFacings};
    carryOut(repairs, made.plan);
    mostMoves -= repairs.size();
    const Rules rules = problem.rules.withFacingsFixed(problem.todaysFacings, problem.today);
    const Settings oneFacing = Settings(problem.settings).set(setting::maxFacings, 1);
    std::vector<Stage> stages =
        stagesBetween(made.plan, planByHolding(method, problem.changedTo(rules, oneFacing)).plan);
    sortByWorth(stages, made.plan, problem.toursToLearnFrom(made.plan), *problem.router());
    for (const Stage& stage : stages) {
        if (stage.size() <= mostMoves) {
            carryOut(stage, made.plan);
            mostMoves -= stage.size();
        }
    }
    made.notes.emplace_back(
        say("A whole plan can only be stopped after a group of linked moves, and these groups are often "
            "large. For a limit on moves, use the method Optimised (search)."));
    return made;
}

} // namespace

MadePlan makePlan(Slotting method, const SlottingProblem& problem) {
    const HoldingProblem holdings(problem);
    return holdings.bySku(planByHolding(method, holdings.problem()));
}

MadePlan makePlanWithin(std::size_t mostMoves, Slotting method, const SlottingProblem& problem) {
    const HoldingProblem holdings(problem);
    const Stage repairs = repairsOf(holdings);
    if (repairs.size() > mostMoves) {
        throw InputError(
            say("Obeying the rules and giving every SKU a slot takes %1, which is more than the %2 allowed.",
                counted(repairs.size(), "move"), mostMoves));
    }
    if (method != Slotting::Search) {
        return withNotesOnArrangement(
            holdings.bySku(partOfWholePlan(mostMoves, method, holdings.problem(), repairs)), problem);
    }
    Stock stock = problem.todaysStock();
    for (const SheetStage& stage : bestMoves(problem, {mostMoves})) {
        carryOut(stage, stock);
    }
    MadePlan made = MadePlan::of(stock);
    if (problem.settings[setting::objective] != SearchAim::Walking) {
        made.notes.emplace_back(
            say("With a limit on moves the search minimises walking, not the weighted objectives."));
    }
    return withNotesOnArrangement(std::move(made), problem);
}

} // namespace reslot
