#include "core/simulation/plans/objective_analysis.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/methods/slotting/shared_slots/objective_search.h"
#include "core/methods/slotting/shared_slots/plan_decoder.h"
#include "core/methods/slotting/shared_slots/swarm.h"

namespace reslot {

ConflictMatrix conflictsIn(std::span<const PerObjective> plans) {
    ConflictMatrix matrix{};
    const double pairs = static_cast<double>(plans.size() * (plans.size() - 1)) / 2;
    for (const Objective one : allObjectives) {
        for (const Objective other : allObjectives) {
            for (std::size_t a = 0; a < plans.size(); ++a) {
                const auto disagreements = std::ranges::count_if(plans.first(a), [&](const PerObjective& b) {
                    return (plans[a][one] - b[one]) * (plans[a][other] - b[other]) < 0;
                });
                matrix.at(indexOf(one))[other] += static_cast<double>(disagreements) / pairs;
            }
        }
    }
    return matrix;
}

ConflictMatrix sampleConflicts(const SlottingProblem& problem, const SlotObjectives& objectives) {
    PlanDecoder decoder(problem);
    Random random = problem.random(2);
    // They make about 20,000 pairs, which settles a share to a few hundredths.
    constexpr std::size_t plansSampled = 200;
    std::vector<PerObjective> plans(plansSampled);
    for (PerObjective& plan : plans) {
        throwIfCancelled(problem.stop);
        plan = objectives.of(decoder.decode(decoder.anyPositions(random)));
    }
    return conflictsIn(plans);
}

std::vector<PerObjective> tradeOff(const SlottingProblem& problem, const SlotObjectives& objectives,
                                   Objective from, Objective to) {
    constexpr std::array shares{0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99};
    std::vector<PerObjective> points(shares.size());
    const std::size_t threads = threadCount(problem.settings);
    const std::size_t rounds = (points.size() + threads - 1) / threads;
    const Budget budget{problem.settings[setting::seconds] / static_cast<double>(rounds),
                        usualObjectiveSteps(problem) / 4};
    forEachInParallel(points.size(), threads, [&](std::size_t point) {
        PerObjective weights = weightsFrom(problem.settings);
        const double together = std::max(weights[from] + weights[to], 1.0);
        weights[from] = together * (1 - shares.at(point));
        weights[to] = together * shares.at(point);
        points[point] = objectives.of(searchObjectives(problem, objectives, weights, budget).plan);
    });
    throwIfCancelled(problem.stop);
    return points;
}

ObjectivePlan planForObjectives(Slotting method, const PlanComparison& comparison,
                                const SlotObjectives& objectives, const std::stop_token& stop) {
    const SlottingProblem problem = comparison.problemWithoutSizes(stop);
    const SwarmKind kind =
        method == Slotting::Genetic
            ? SwarmKind::Genetic
            : (method == Slotting::ParticleSwarm ? SwarmKind::Particles : SwarmKind::Hybrid);
    const auto began = std::chrono::steady_clock::now();
    MadePlan made = method == Slotting::Search
                        ? searchObjectives(problem, objectives, weightsFrom(problem.settings),
                                           Budget::from(problem.settings, usualObjectiveSteps(problem)))
                        : slotBySwarm(problem, objectives, kind);
    const Seconds took = secondsSince(began);
    throwIfCancelled(stop);
    const PerObjective values = objectives.of(made.plan);
    if (comparison.setup().rules.haveSizes()) {
        made.plan = problemOf(comparison.setup(), comparison.cut()).obeying(made.plan);
    }
    ObjectivePlan result{comparison.scored(std::move(made), stop), values};
    result.scored.method = method;
    result.scored.took = took;

    return result;
}

} // namespace reslot
