#include "core/methods/routing/routing_rules.h"

#include "core/methods/routing/optimal.h"
#include "core/methods/routing/return_rule.h"
#include "core/methods/routing/s_shape.h"

#include <array>

namespace reslot {
namespace {

struct RoutingRule {
    Choice choice;
    std::unique_ptr<Router> (*make)(const Floor&);
};

template <class Rule>
std::unique_ptr<Router> routerOf(const Floor& floor) {
    return std::make_unique<Rule>(floor);
}

constexpr std::array routingRules{
    RoutingRule{{"s-shape", "S-shape", "Walk every aisle that has a pick from end to end."},
                routerOf<SShapeRouter>},
    RoutingRule{{"return", "Return", "Enter and leave every aisle by the same end."}, routerOf<ReturnRouter>},
    RoutingRule{{"midpoint", "Midpoint",
                 "Walk round the block, and into each aisle from both ends as far as its middle."},
                routerOf<MidpointRouter>},
    RoutingRule{{"largest-gap", "Largest gap",
                 "Walk round the block, and leave out each aisle's longest stretch with no pick."},
                routerOf<LargestGapRouter>},
    RoutingRule{{"combined", "Combined",
                 "Take the aisles in turn, and walk each through or turn back in it, whichever is shorter."},
                routerOf<CombinedRouter>},
    RoutingRule{{"nearest-neighbour", "Nearest pick", "Always walk to the nearest pick that is left."},
                routerOf<NearestNeighbourRouter>},
    RoutingRule{{"optimal", "Shortest", "The shortest tour that there is."}, routerOf<OptimalRouter>},
};

} // namespace

std::vector<Choice> routingChoices() {
    return choicesOf(routingRules);
}

std::unique_ptr<Router> makeRouter(std::string_view rule, const Floor& floor) {
    return entryFor(routingRules, rule).make(floor);
}

} // namespace reslot
