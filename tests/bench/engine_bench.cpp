#include "core/io/examples.h"
#include "core/reslotting/gain/gain_policy.h"
#include "core/reslotting/policies.h"
#include "core/simulation/simulation.h"
#include "tests/bench/bench.h"

namespace reslot::bench {
namespace {

double timeToSimulate(Scenario scenario, const Setting& setting, std::string_view choice) {
    scenario.settings.set(setting, choice);
    return millisecondsFor(3, [&] { simulate(prepare(scenario)); });
}

} // namespace

void benchmarkEngine(const Scenario& year) {
    const Scenario day = loadExample("in-route-study");
    report("The study's day of 3,000 waves, `gain`, exact", timeToSimulate(day, setting::solver, "exact"),
           "the genetic algorithm", timeToSimulate(day, setting::solver, "genetic"));
    report("The year with `payback`", timeToSimulate(year, setting::policy, "payback"),
           "the year with no moves", timeToSimulate(year, setting::policy, "none"));
}

} // namespace reslot::bench
