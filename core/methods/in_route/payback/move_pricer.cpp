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
      tunesItself_(context.settings[setting::selfTuning]),
      router_(forSearching(makeRouter(context.settings[setting::routing], floor_))),
      recent_(floor_, context.stock.homes(), lookback_, context.settings.share(setting::oldestWeight)),
      forecast_(context.stock.skus().size()), ledger_(context.stock.skus().size()),
      usual_(UsualPick::on(recent_)),
      wanted_(context.settings[setting::steering] && WantedPlan::suits(context)
                  ? std::make_unique<WantedPlan>(context, *router_)
                  : nullptr),
      crowding_(floor_.lanes().size()) {}

std::vector<SkuId> MovePricer::observe(OrderLines picked) {
    recent_.observe(picked);
    forecast_.observe(picked);
    ledger_.follow(recent_, forecast_.tours(), *router_);
    paybackTours_ = choosePaybackTours();
    if (!wanted_) {
        return {};
    }
    wanted_->observe(recent_.orderAged(0).skus);
    const bool isWarmUp = !usualIsAsOf_;
    return isWarmUp ? std::vector<SkuId>() : wanted_->search(picked.size(), handling_ / paybackTours());
}

void MovePricer::catchUp() {
    constexpr int toursItLasts = 32;
    if (!usualIsAsOf_ || forecast_.tours() >= std::min(*usualIsAsOf_ + toursItLasts, 2 * *usualIsAsOf_)) {
        usual_ = UsualPick::on(recent_);
        usualIsAsOf_ = forecast_.tours();
    }
}

void MovePricer::noteCrowding(LaneId lane, bool isCrowded) {
    constexpr double weightOfOneTour = 0.02;
    crowding_[lane] = std::lerp(crowding_[lane], isCrowded ? 1.0 : 0.0, weightOfOneTour);
}

double MovePricer::choosePaybackTours() const {
    if (!tunesItself_) {
        return std::min<double>(lookback_ / margin_, std::max(recent_.orderCount(), 1));
    }
    // The life of a move is known only roughly, and seems short in a young run. So it is met halfway.
    return ledger_.shareKept() * std::sqrt(ledger_.lifeOfAMove() * lookback_) / margin_;
}

std::vector<Figure> MovePricer::figures() const {
    if (!tunesItself_) {
        return {};
    }
    return {{"payback_tours", "A move is only made if it should pay back within", std::round(paybackTours()),
             "tours"},
            {"lookback_tours", "Demand is estimated from picks whose average age is",
             std::round(forecast_.lookback()), "tours"}};
}

MovePricer::PicksAhead MovePricer::picksAhead(SkuId sku) const {
    // A SKU with so many orders is judged half by them, and half by those of all SKUs.
    constexpr double ordersToBeHalfTrusted = 8;
    const int orders = recent_.ordersWith(sku);
    // To have been ordered once is no sign of demand.
    const auto counted = [&] {
        return orders == 0 ? 0 : recent_.weighedOrdersWith(sku) * (1 - 1.0 / orders) / recent_.orderCount();
    };
    const double picks = paybackTours() * (tunesItself_ ? forecast_.picksPerTour(sku) : counted());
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

/// Room in a crowded lane costs the move that will have to make it again.
Metres MovePricer::bonusIn(SkuId sku, LaneId lane) const {
    return handling_ * ((isWantedIn(sku, lane) ? 1 : 0) - crowding_[lane]);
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
    return walkingSaved + pullOn(sku, picksAhead(sku)) * nearer + bonusIn(sku, lane) - bonusIn(sku, home);
}

} // namespace reslot
