#include "core/project/experiments/kept_runs.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace reslot {

namespace {

std::vector<std::size_t> runsToRepeat(const Experiment& experiment) {
    std::vector<std::size_t> runs;
    std::set<std::pair<std::size_t, std::size_t>> levelsSeen;
    for (const auto& [run, values] : experiment.results) {
        const std::size_t seenBefore = levelsSeen.size();
        for (std::size_t factor = 0; factor < experiment.factors.size(); ++factor) {
            const Setting& varied = *experiment.factors[factor].setting;
            // The first level of a number is often 0, which switches a method off. Hence its second too.
            const std::size_t level = experiment.levelOf(run, factor);
            levelsSeen.emplace(factor, varied.isChoice() ? level : std::min<std::size_t>(level, 1));
        }
        if (levelsSeen.size() > seenBefore) {
            runs.push_back(run);
        }
    }
    return runs;
}

} // namespace

KeptRunsCheck checkKeptRuns(const Experiment& experiment, std::size_t threads, const std::stop_token& stop) {
    const std::vector<std::size_t> runs = runsToRepeat(experiment);
    if (std::ranges::any_of(runs, [&](std::size_t run) {
            return experiment.scenarioOf(run).settings[setting::seconds] > 0;
        })) {
        return {false, say("The runs that were kept cannot be checked, since a search by the clock never "
                           "repeats itself. If Reslot has been updated since they were made, start afresh.")};
    }
    std::vector<std::vector<double>> again(runs.size());
    forEachInParallel(runs.size(), threads, [&](std::size_t index) {
        Scenario scenario = experiment.scenarioOf(runs[index]);
        scenario.settings.set(setting::threads, 1);
        again[index] = experiment.kind->run(scenario, stop);
    });
    throwIfCancelled(stop);
    const auto agree = [](double one, double other) {
        return std::abs(one - other) <= 1e-9 * std::max(std::abs(one), 1.0);
    };
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const std::vector<double>& kept = experiment.results.at(runs[index]);
        if (const auto [then, now] = std::ranges::mismatch(kept, again[index], agree); then != kept.end()) {
            return {true, say("A method has changed since the kept runs were made: run %1 had %2 for %3, and "
                              "now has %4. Old and new runs cannot be put together.",
                              runs[index] + 1, fixed(*then, 3),
                              inQuotes(translate(experiment.kind->measures[then - kept.begin()].label)),
                              fixed(*now, 3))};
        }
    }
    return {};
}

} // namespace reslot
