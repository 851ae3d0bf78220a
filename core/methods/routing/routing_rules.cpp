#include "core/methods/routing/routing_rules.h"

#include "core/methods/routing/optimal.h"
#include "core/methods/routing/return_rule.h"
#include "core/methods/routing/s_shape.h"

#include <array>

namespace reslot {
namespace {

struct RoutingRule {
    Routing id;
    std::unique_ptr<Router> (*make)(const Floor&);
};

template <class Rule>
std::unique_ptr<Router> routerOf(const Floor& floor) {
    return std::make_unique<Rule>(floor);
}

constexpr std::array routingRules{
    RoutingRule{Routing::SShape, routerOf<SShapeRouter>},
    RoutingRule{Routing::Return, routerOf<ReturnRouter>},
    RoutingRule{Routing::Midpoint, routerOf<MidpointRouter>},
    RoutingRule{Routing::LargestGap, routerOf<LargestGapRouter>},
    RoutingRule{Routing::Combined, routerOf<CombinedRouter>},
    RoutingRule{Routing::NearestNeighbour, routerOf<NearestNeighbourRouter>},
    RoutingRule{Routing::Optimal, routerOf<OptimalRouter>},
};

} // namespace

std::unique_ptr<Router> makeRouter(Routing rule, const Floor& floor) {
    return entryFor(routingRules, rule).make(floor);
}

} // namespace reslot
