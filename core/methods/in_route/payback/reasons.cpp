#include "core/methods/in_route/payback/reasons.h"

namespace reslot {
namespace {

constexpr std::string_view paysByItself =
    "{sku} was on {0} of the last {1} tours. In {to} it should save the next {2} tours {3} m of walking. "
    "Handling the move takes only as long as walking {4} m.";
constexpr std::string_view paysForADetour =
    "{sku} was on {0} of the last {1} tours. In {to} it should save the next {2} tours {3} m of walking. "
    "Handling the move takes as long as walking {4} m, and this tour goes {5} m out of its way for its "
    "moves.";
constexpr std::string_view followsThePlan =
    "{sku} was on {0} of the last {1} tours. The best plan for recent tours has it in the aisle of {to}. The "
    "move should pay once other SKUs have followed that plan too.";
constexpr std::string_view gathersByTheDepot =
    "{sku} was on {0} of the last {1} tours. In {to} it is nearer to the depot. The move should pay once the "
    "SKUs that it is picked with have come nearer too.";
constexpr std::string_view givesWay =
    "{sku} was on {0} of the last {1} tours. It leaves a full aisle, in which better sellers need the room.";
constexpr std::string_view makesRoom =
    "{sku} was on {0} of the last {1} tours, and makes room for {other}, which was on {2} of them. In {from} "
    "that one should repay both moves.";

} // namespace

Reason reasonToGrant(const MovePricer& pricer, SkuId sku, SlotId to, Metres walkingSaved, Metres detour) {
    const RecentOrders& recent = pricer.recent();
    const Floor& floor = recent.floor();
    const auto pattern = [&] {
        if (walkingSaved > pricer.handling() + detour) {
            return detour > 0 ? paysForADetour : paysByItself;
        }
        if (pricer.isWantedIn(sku, floor.laneOf(to))) {
            return followsThePlan;
        }
        const Metres before = floor.distanceFromDepot(floor.laneOf(recent.homeOf(sku)));
        return floor.distanceFromDepot(floor.laneOf(to)) < before ? gathersByTheDepot : givesWay;
    };
    return {pattern(), asFigures(recent.ordersWith(sku), recent.orderCount(),
                                 static_cast<int>(std::ceil(pricer.paybackTours())), walkingSaved,
                                 pricer.handling(), detour)};
}

Reason reasonToEvict(const MovePricer& pricer, SkuId cold, SkuId waiting) {
    const RecentOrders& recent = pricer.recent();
    return {makesRoom, asFigures(recent.ordersWith(cold), recent.orderCount(), recent.ordersWith(waiting)),
            waiting};
}

} // namespace reslot
