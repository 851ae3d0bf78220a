#include "core/base/text.h"
#include "core/io/documents/examples.h"
#include "core/methods/in_route/gain/gain_policy.h"
#include "core/methods/in_route/policies.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/waves/simulation.h"
#include "tests/bench/bench.h"

namespace reslot::bench {
namespace {

template <class Value>
double timeToSimulate(Scenario scenario, const ChoiceSetting<Value>& setting, Value choice) {
    scenario.settings.set(setting, choice);
    return millisecondsFor(3, [&] { simulate(prepare(scenario)); });
}

void benchmarkGrowth() {
    const auto timeFor = [](int orders, int products, int aisles, int bays) {
        const Scenario shop = withSettings(loadExample("web-shop"), Settings()
                                                                        .set(setting::orderCount, orders)
                                                                        .set(setting::orderSize, 10.0)
                                                                        .set(setting::products, products)
                                                                        .set(setting::aisles, aisles)
                                                                        .set(setting::bays, bays)
                                                                        .set(setting::levels, 5));
        return millisecondsFor(1, [&] { simulate(prepare(shop)); });
    };
    const double usual = timeFor(20'000, 4000, 20, 25);
    const std::string baseline = "20,000 orders on 5,000 slots";
    report("`payback` on ten times the orders", timeFor(200'000, 4000, 20, 25), baseline, usual);
    report("On ten times the slots and SKUs", timeFor(20'000, 40'000, 200, 25), baseline, usual);
    report("On 100,000 SKUs in 200 aisles", timeFor(20'000, 100'000, 200, 60), baseline, usual);
}

} // namespace

void benchmarkEngine(const Scenario& year) {
    const Scenario day = loadExample("in-route-study");
    report("The study's day of 3,000 waves, `gain`, exact",
           timeToSimulate(day, setting::solver, GainSolver::Exact), "the genetic algorithm",
           timeToSimulate(day, setting::solver, GainSolver::Genetic));
    const double withNoMoves = timeToSimulate(year, setting::policy, Policy::NoMoves);
    for (const Policy policy : {Policy::Gain, Policy::Payback}) {
        report(message("The year with `", setting::policy.keyOf(policy), "`"),
               timeToSimulate(year, setting::policy, policy), "the year with no moves", withNoMoves);
    }
    benchmarkGrowth();
}

} // namespace reslot::bench
