#include "core/routing/routing_rules.h"

#include "core/routing/s_shape.h"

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
};

} // namespace

std::vector<Choice> routingChoices() {
    return choicesOf(routingRules);
}

std::unique_ptr<Router> makeRouter(std::string_view rule, const Floor& floor) {
    return entryFor(routingRules, rule).make(floor);
}

} // namespace reslot
