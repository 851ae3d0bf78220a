#include "core/base/random.h"
#include "core/base/text.h"
#include "core/evaluation/measure.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/routing/shortest_stops.h"
#include "core/model/survey/grid_as_building.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/bench/bench.h"

#include <numeric>

namespace reslot::bench {

namespace {

/// On a grid the shortest tour is known, and the router for any floor makes no use of that.
void benchmarkTourImprover() {
    const Floor floor(Layout{.aisles = 24, .bays = 15, .blocks = 2});
    Random random(1, RandomStream::Orders);
    std::vector<std::vector<SpotId>> tours(200, floor.spots().toVector());
    for (std::vector<SpotId>& stops : tours) {
        random.shuffle(stops);
        stops.resize(50);
    }
    const auto lengthsBy = [&](Router& router, std::vector<Metres>& lengths) {
        return millisecondsFor(1, [&] {
            lengths.clear();
            std::ranges::transform(tours, std::back_inserter(lengths),
                                   [&](const auto& stops) { return router.length(stops); });
        });
    };
    std::vector<Metres> shortest;
    const double exactly = lengthsBy(*makeRouter(Routing::Optimal, floor), shortest);
    for (const auto care : {ShortestStopsRouter::Care::Full, ShortestStopsRouter::Care::Quick}) {
        ShortestStopsRouter router(floor, care);
        std::vector<Metres> found;
        const double took = lengthsBy(router, found);
        const int reached = std::inner_product(
            found.begin(), found.end(), shortest.begin(), 0, std::plus(),
            [](Metres one, Metres least) { return one < least + lengthTolerance ? 1 : 0; });
        const double over =
            100 *
            (std::reduce(found.begin(), found.end()) / std::reduce(shortest.begin(), shortest.end()) - 1);
        report(message("200 tours of 50 stops by the tour improver",
                       care == ShortestStopsRouter::Care::Quick ? ", for a search" : "", " (", reached,
                       " the shortest, ", fixed(over, 2), " % over)"),
               took, "the exact programme for a grid", exactly);
    }
}

} // namespace

void benchmarkBuildings(const Scenario& year) {
    benchmarkTourImprover();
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
