#include "core/project/studies/support_sweep.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/slotting/patterns/pattern_annealing.h"
#include "core/model/demand/fp_max.h"

namespace reslot {
namespace {

struct SweepPoint {
    int support = 0;
    PatternReading reading{};
    /// None where the support gives too many patterns.
    std::optional<ScoredPlan> plan = std::nullopt;
};

std::optional<ScoredPlan> annealAt(const SweepPoint& point, int runs, Scenario instance,
                                   const std::stop_token& stop) {
    instance.settings.set(setting::patternSupport, point.support)
        .set(setting::patternReading, point.reading)
        .set(setting::annealingRuns, runs);
    try {
        return PlanComparison(prepare(instance, stop), stop).make(Slotting::PatternAnnealing, stop);
    } catch (const TooManyPatterns&) {
        return std::nullopt;
    }
}

} // namespace

Metres walkingBeforeAnnealing(const PlanComparison& comparison) {
    return comparison.scored({frequencyAisleByAisle(problemOf(comparison.setup(), comparison.cut()))})
        .work.later.distance;
}

void addSupportSweep(Reproduction& result, const Scenario& instance, const ReproductionRequest& request) {
    const PlanComparison comparison(prepare(instance, request.stop), request.stop);
    const Metres byFrequency = comparison.make(Slotting::Frequency, request.stop).work.later.distance;
    std::vector<SweepPoint> points;
    const int step = request.quick ? 20 : 5;
    for (int support = step; support <= 100; support += step) {
        points.insert(points.end(),
                      {{support, PatternReading::AllDemand}, {support, PatternReading::SetsOnly}});
    }
    forEachInParallel(points.size(), threadCount(request.settings), [&](std::size_t point) {
        points[point].plan = annealAt(points[point], 1, instance, request.stop);
    });

    const std::string saved = say("Figure 3: % saved by annealing on one floor, by the least support");
    const std::string seconds = say("Figure 3: its seconds");
    const SweepPoint* best = nullptr;
    Split<Metres> ofBest{};
    for (const SweepPoint& point : points) {
        if (!point.plan) {
            continue;
        }
        const ScoredPlan& plan = *point.plan;
        const std::string reading(setting::patternReading.keyOf(point.reading));
        const auto add = [&](std::string_view id, const std::string& table, double value) {
            result.figures.push_back({message(id, "_annealing_", reading, "_support_", point.support), table,
                                      message(point.support), reading, std::nullopt, value, point.support});
        };
        add("saved_pct", saved, percentSaved(plan.work.later.distance, byFrequency));
        add("seconds", seconds, plan.took.value());
        if (best == nullptr || plan.work.earlier.distance < ofBest.earlier) {
            best = &point;
            ofBest = {plan.work.earlier.distance, plan.work.later.distance};
        }
    }
    result.charts.push_back({saved, say("Figure 3: annealing under each reading"),
                             say("Least support, orders"), say("Walking saved, %")});
    result.charts.push_back(
        {seconds, say("Figure 3: its time"), say("Least support, orders"), say("Seconds")});

    constexpr int runsInTheStudy = 10;
    if (const auto often =
            best != nullptr ? annealAt(*best, runsInTheStudy, instance, request.stop) : std::nullopt) {
        const std::string table = say("The same floor at its best support and reading");
        result.figures.push_back({"saved_pct_annealing_no_run", table, "% saved", "its start", std::nullopt,
                                  percentSaved(walkingBeforeAnnealing(comparison), byFrequency)});
        result.figures.push_back({"saved_pct_annealing_one_run", table, "% saved", "one run", std::nullopt,
                                  percentSaved(ofBest.later, byFrequency)});
        result.figures.push_back({"saved_pct_annealing_best_of_ten", table, "% saved", "best of ten",
                                  std::nullopt, percentSaved(often->work.later.distance, byFrequency)});
    }
}

} // namespace reslot
