#include "core/project/studies/in_route_study.h"
#include "tests/bench/bench.h"

namespace reslot::bench {

void benchmarkExperiments(const Scenario& /*year*/) {
    std::array<Experiment, 2> runs;
    const auto timeOn = [&](std::size_t threads) {
        Experiment& experiment = runs.at(threads - 1) =
            inRouteExperiment(Policy::Gain, StartingSlots::AtRandom, 1);
        return millisecondsFor(1, [&] {
            runExperiment(Experiment(experiment), {}, threads,
                          [&](std::size_t run, const std::vector<double>& values) {
                              experiment.results[run] = values;
                          });
        });
    };
    const double one = timeOn(1);
    const double two = timeOn(2);
    report(runs[0].results == runs[1].results
               ? "The 192 runs of `gain` on two threads, with identical results"
               : "The 192 runs of `gain` on two threads, with OTHER results",
           two, "one thread", one);
}

} // namespace reslot::bench
