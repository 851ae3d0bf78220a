#include "core/evaluation/measure.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/survey/grid_as_building.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/bench/bench.h"

namespace reslot::bench {

void benchmarkBuildings(const Scenario& year) {
    const Layout large{.aisles = 50, .bays = 25, .levels = 5, .blocks = 4, .endGap = 1.5};
    const double asGrid = millisecondsFor(3, [&] { const Floor floor(large); });
    for (const auto& [lanes, name] :
         {std::pair(GridLanes::Derived, "derived"), {GridLanes::Drawn, "drawn"}}) {
        const auto building = std::make_shared<const Building>(buildingFrom(Floor(large), lanes));
        report(message("A building of 50,000 slots, ready to route, lanes ", name),
               millisecondsFor(3, [&] { surveyOf(building, {}); }), "the same as a grid", asGrid);
    }
    Scenario onGrid = year;
    Scenario onLanes =
        withBuilding(year, std::make_shared<const Building>(startingBuildingOf(year, *prepare(year)->floor)));
    const auto compare = [&](const char* what, Routing rule,
                             const std::function<void(const std::shared_ptr<const Setup>&)>& work) {
        const auto timeOn = [&](Scenario& scenario) {
            scenario.settings.set(setting::routing, rule);
            return millisecondsFor(1, [&, setup = prepare(scenario)] { work(setup); });
        };
        report(message(what, " in a building, `", setting::routing.keyOf(rule), "`"), timeOn(onLanes),
               "on its grid", timeOn(onGrid));
    };
    for (const Routing rule : {Routing::Sequence, Routing::Optimal}) {
        compare("The year", rule, [](const std::shared_ptr<const Setup>& setup) { evaluate(*setup); });
    }
    compare("A whole plan for the year", Routing::Sequence,
            [](const std::shared_ptr<const Setup>& setup) { PlanComparison(setup).make(Slotting::Search); });
}

} // namespace reslot::bench
