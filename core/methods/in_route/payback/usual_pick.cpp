#include "core/methods/in_route/payback/usual_pick.h"

#include "core/methods/in_route/payback/reach.h"

namespace reslot {

UsualPick UsualPick::on(const RecentOrders& recent) {
    constexpr int ordersSampled = 300;
    const Floor& floor = recent.floor();
    const std::unique_ptr<Reach> reach = reachOn(floor);
    UsualPick usual{IdVector<LaneId, Metres>(floor.lanes().size())};
    IdVector<LaneId, double> enteredAnyway(floor.lanes().size());
    std::vector<LaneId> room;
    double allPicks = 0;
    for (int age = 0; age < std::min(recent.orderCount(), ordersSampled); ++age) {
        const RecentOrders::Order& order = recent.orderAged(age);
        if (order.skus.empty()) {
            continue;
        }
        // One pick of the order stands for all of them.
        const auto picks = static_cast<double>(order.skus.size());
        const std::span<const LaneId> others =
            order.lanesBesides(floor.laneOf(recent.homeOf(order.skus[age % order.skus.size()])), room);
        std::ranges::for_each(others, [&](LaneId lane) { enteredAnyway[lane] += picks; });
        reach->addOrder(others, picks);
        allPicks += picks;
        usual.perMetreDeep += 2;
        usual.shareOfWayOut += 2 * (1 - 1 / picks);
    }
    if (allPicks == 0) {
        return usual;
    }
    reach->priceEveryLane(usual.atEntrance);
    for (const LaneId lane : floor.lanes()) {
        usual.atEntrance[lane] =
            ((allPicks - enteredAnyway[lane]) * floor.lengthOf(lane) + usual.atEntrance[lane]) / allPicks;
    }
    usual.perMetreDeep /= allPicks;
    usual.shareOfWayOut /= allPicks;
    return usual;
}

} // namespace reslot
