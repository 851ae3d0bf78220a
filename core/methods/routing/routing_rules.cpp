#include "core/methods/routing/routing_rules.h"

#include "core/base/words.h"
#include "core/methods/routing/optimal.h"
#include "core/methods/routing/return_rule.h"
#include "core/methods/routing/s_shape.h"
#include "core/methods/routing/shortest_stops.h"
#include "core/methods/routing/zoned_router.h"

#include <array>

namespace reslot {
namespace {

using RouterMaker = std::unique_ptr<Router> (*)(const Floor&);

template <class Rule>
std::unique_ptr<Router> routerOf(const Floor& floor) {
    return std::make_unique<Rule>(floor);
}

std::unique_ptr<Router> byGivenSequence(const Floor& floor) {
    return std::make_unique<SequenceRouter>(floor, floor.givenSequence());
}

std::unique_ptr<Router> bySweep(const Floor& floor) {
    return std::make_unique<SequenceRouter>(floor, floor.sweep());
}

struct RoutingRule {
    Routing id;
    RouterMaker onAGrid;
    /// Null if it needs a grid.
    RouterMaker inABuilding = nullptr;
};

constexpr std::array routingRules{
    RoutingRule{Routing::SShape, routerOf<SShapeRouter>},
    RoutingRule{Routing::Return, routerOf<ReturnRouter>},
    RoutingRule{Routing::Midpoint, routerOf<MidpointRouter>},
    RoutingRule{Routing::LargestGap, routerOf<LargestGapRouter>},
    RoutingRule{Routing::Combined, routerOf<CombinedRouter>},
    RoutingRule{Routing::NearestNeighbour, routerOf<NearestNeighbourRouter>, routerOf<NearestStopRouter>},
    RoutingRule{Routing::Optimal, routerOf<OptimalRouter>, routerOf<ShortestStopsRouter>},
    RoutingRule{Routing::Sequence, byGivenSequence, byGivenSequence},
};

std::optional<std::string> noteOnSequenceOf(const Floor& floor) {
    if (returnsToASpot(floor)) {
        return say("The pick sequence comes back to bays that it has left. Here a bay's locations are all "
                   "picked at the first visit.");
    }
    std::vector<std::string_view> unnumbered;
    for (const OwnLocation& own : floor.layout().ownLocations) {
        if (!own.sequence) {
            unnumbered.push_back(own.code);
        }
    }
    if (unnumbered.size() == floor.layout().ownLocations.size()) {
        return say("No location has a number in a column called sequence, so they are visited in the order "
                   "of their codes.");
    }
    return unnumbered.empty() ? std::nullopt
                              : std::optional(say("Visited last, since they have no sequence number: %1.",
                                                  someOf(unnumbered)));
}

} // namespace

bool needsAGrid(Routing rule) {
    return entryFor(routingRules, rule).inABuilding == nullptr;
}

std::string labelOn(const Floor& floor, Routing rule) {
    return needsAGrid(rule) && !floor.isGrid() ? say("Aisle by aisle")
                                               : std::string(setting::routing.labelOf(rule));
}

std::optional<std::string> noteOn(const Floor& floor, Routing rule) {
    if (needsAGrid(rule) && !floor.isGrid()) {
        return say(
            "The routing rule %1 needs a plain grid. In this building pickers go aisle by aisle instead, "
            "which is most like it. Pick sequence, Nearest pick and Shortest work in any building.",
            setting::routing.labelOf(rule));
    }
    if (rule == Routing::Optimal && !floor.isGrid() && !NetworkAutomaton::of(floor)) {
        return say("Shortest routes are approximate for tours with more than %1 stops.",
                   ShortestStopsRouter::mostExactStops);
    }
    if (rule == Routing::Optimal && floor.blockCount() > FrontierAutomaton::maxBlocks) {
        return say("Shortest routes are approximate for tours that span more than %1 blocks.",
                   FrontierAutomaton::maxBlocks);
    }
    return rule == Routing::Sequence ? noteOnSequenceOf(floor) : std::nullopt;
}

std::unique_ptr<Router> makeRouter(Routing rule, const Floor& floor) {
    if (const ZonedFloor* zoned = floor.zoning()) {
        return std::make_unique<ZonedRouter>(
            floor, *zoned, [rule](const Floor& one) { return makeRouter(rule, one); }, zoned->perTour);
    }
    const RoutingRule& entry = entryFor(routingRules, rule);
    if (floor.isGrid()) {
        return entry.onAGrid(floor);
    }
    return needsAGrid(rule) ? bySweep(floor) : entry.inABuilding(floor);
}

} // namespace reslot
