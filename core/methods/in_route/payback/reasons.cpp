#include "core/methods/in_route/payback/reasons.h"

namespace reslot {
namespace {

constexpr std::string_view paysByItself =
    "{sku} was picked on {0} of the last {1} tours. In {to} it should save "
    "{3} m of walking over the next {2} tours. "
    "The move takes only as long as walking {4} m.";
constexpr std::string_view gathersByTheDepot = "{sku} was picked on {0} of the last {1} tours. In {to} it is "
                                               "nearer to the depot. The move should pay once the "
                                               "SKUs that it is picked with have come nearer too.";
constexpr std::string_view givesWay =
    "{sku} was picked on {0} of the last {1} tours. It leaves a full aisle, where "
    "the room is worth more to other SKUs.";
constexpr std::string_view makesRoomForABetterSeller = "{sku} was picked on only {0} of the last {1} tours. "
                                                       "It makes room for {other}, which was on {2} of them.";
constexpr std::string_view makesRoomForABetterFit =
    "{sku} makes room for {other}. Going by the latest orders, and by what is picked together, that SKU "
    "saves more walking in this aisle.";

} // namespace

Reason reasonToGrant(const MovePricer& pricer, SkuId sku, SlotId to, Metres walkingSaved) {
    const RecentOrders& recent = pricer.recent();
    const Floor& floor = recent.floor();
    const auto pattern = [&] {
        if (walkingSaved > pricer.handling()) {
            return paysByItself;
        }
        const Metres before = floor.distanceFromDepot(floor.laneOf(recent.homeOf(sku)));
        return floor.distanceFromDepot(floor.laneOf(to)) < before ? gathersByTheDepot : givesWay;
    };
    // A SKU that has only just begun to sell would look idle over the whole look-back.
    const int ahead = static_cast<int>(std::ceil(pricer.paybackTours()));
    const bool isSellingNow = ahead < recent.orderCount() && recent.ordersWith(sku, ahead) > 1;
    const int back = isSellingNow ? ahead : recent.orderCount();
    return {pattern(), asFigures(recent.ordersWith(sku, back), back, ahead, walkingSaved, pricer.handling())};
}

Reason reasonToEvict(const MovePricer& pricer, SkuId cold, SkuId waiting) {
    const RecentOrders& recent = pricer.recent();
    return {recent.ordersWith(waiting) > recent.ordersWith(cold) ? makesRoomForABetterSeller
                                                                 : makesRoomForABetterFit,
            asFigures(recent.ordersWith(cold), recent.orderCount(), recent.ordersWith(waiting)), waiting};
}

} // namespace reslot
