#include "core/methods/in_route/payback/move_pricer.h"

#include "core/methods/in_route/payback/payback_policy.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/run_settings.h"

namespace reslot {

MovePricer::MovePricer(const PolicyContext& context)
    : floor_(context.stock.floor()), rules_(context.rules),
      walkingSpeed_(context.settings[setting::walkingSpeed]),
      // Even a move that takes no time must save something.
      handling_(std::max<Metres>(
          context.settings[setting::moveSeconds] * context.settings[setting::walkingSpeed], 1.0)),
      margin_(context.settings[setting::margin]), lookback_(context.settings[setting::lookback]),
      depotPull_(context.settings.share(setting::depotPull)),

      router_(forSearching(makeRouter(context.settings[setting::routing], floor_))),
      recent_(floor_, context.stock.homes(), lookback_, context.settings.share(setting::oldestWeight)),

      usual_(UsualPick::on(recent_)), crowding_(floor_.lanes().size()) {}

void MovePricer::observe(OrderLines picked) {
    recent_.observe(picked);
    ++toursSeen_;
    paybackTours_ = std::min<double>(lookback_ / margin_, recent_.orderCount());
}

void MovePricer::catchUp() {
    constexpr int toursItLasts = 32;
    if (!usualIsAsOf_ || toursSeen_ >= std::min(*usualIsAsOf_ + toursItLasts, 2 * *usualIsAsOf_)) {
        usual_ = UsualPick::on(recent_);
        usualIsAsOf_ = toursSeen_;
    }
}

void MovePricer::noteCrowding(LaneId lane, bool isCrowded) {
    constexpr double weightOfOneTour = 0.02;
    crowding_[lane] = std::lerp(crowding_[lane], isCrowded ? 1.0 : 0.0, weightOfOneTour);
}

std::vector<Figure> MovePricer::figures() const {

    return {{"payback_tours", "A move is only made if it should pay back within", std::round(paybackTours()),
             "tours"},
            {"lookback_tours", "Demand is estimated from picks whose average age is",
             std::round(recent_.meanAge()), "tours"}};
}

MovePricer::PicksAhead MovePricer::picksAhead(SkuId sku) const {
    // A SKU with so many orders is judged half by them, and half by those of all SKUs.
    constexpr double ordersToBeHalfTrusted = 8;
    const int orders = recent_.ordersWith(sku);
    const double picks = allPicksAhead(sku);
    const double trust = orders / (orders + ordersToBeHalfTrusted);
    return {picks * trust, picks * (1 - trust)};
}

double MovePricer::pullOn(SkuId sku, const PicksAhead& picks) const {
    double pull = picks.likeAnyPick * usual_.shareOfWayOut;
    recent_.forEachOrderWith(sku, picks.likeItsOwn, [&](const RecentOrders::Order& order, double weight) {
        const double share = 1 / static_cast<double>(order.skus.size());
        pull += 2 * weight * share * (1 - share); // The replay has it all for a pick that is alone.
    });
    // Others follow a best seller, and that is what earns the share. Nothing follows a SKU that is seldom
    // ordered.
    constexpr double ordersToLead = 10;
    return depotPull_ * pull * recent_.ordersWith(sku) / (recent_.ordersWith(sku) + ordersToLead);
}

Metres MovePricer::walkingSaved(SkuId sku, SlotId to) {
    const SlotId from = recent_.homeOf(sku);
    const PicksAhead picks = picksAhead(sku);
    Metres saved = picks.likeAnyPick * (usual_.costIn(from, floor_) - usual_.costIn(to, floor_));
    recent_.forEachOrderWith(sku, picks.likeItsOwn, [&](const RecentOrders::Order& order, double weight) {
        saved += weight * recent_.replaySaving(order, sku, to, *router_);
    });
    return saved + picks.all() * (rules_.reachOf(from) - rules_.reachOf(to)) * walkingSpeed_;
}

Metres MovePricer::worthOf(SkuId sku, SlotId to, Metres walkingSaved) const {
    const LaneId home = floor_.laneOf(recent_.homeOf(sku));
    const LaneId lane = floor_.laneOf(to);
    const Metres nearer = floor_.distanceFromDepot(home) - floor_.distanceFromDepot(lane);
    return walkingSaved + pullOn(sku, picksAhead(sku)) * nearer + priceOfRoomIn(home) - priceOfRoomIn(lane);
}

} // namespace reslot
