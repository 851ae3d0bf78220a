#include "core/methods/in_route/payback/payback_policy.h"

#include "core/methods/in_route/payback/tour_planner.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/run_settings.h"

namespace reslot {
namespace {

/// Even a move that takes no time must save something.
constexpr Metres smallestSaving = 1;

class PaybackPolicy final : public InRoutePolicy {
public:
    explicit PaybackPolicy(const PolicyContext& context)
        : stock_(context.stock), rules_(context.rules),
          walkingSpeed_(context.settings[setting::walkingSpeed]),
          handling_(labourFrom(context.settings).moveAsWalking()), margin_(context.settings[setting::margin]),
          lookback_(context.settings[setting::lookback]),
          router_(forSearching(makeRouter(context.settings[setting::routing], stock_.floor()))),
          recent_(stock_.floor(), stock_.homes(), context.settings[setting::lookback],
                  context.settings.share(setting::oldestWeight), context.settings.share(setting::depotPull)),
          wishes_(stock_.floor(), recent_, stock_.skus().size()), estimate_(stock_.floor(), recent_) {}

    void observe(OrderLines picked) override {
        recent_.observe(picked);
        for (const OrderLine& line : picked) {
            if (stock_.homeOf(line.sku) != noSlot && !rules_.of(line.sku).isPinned) {
                wishes_.noteOrdered(line.sku);
            }
        }
    }

    TourPlan plan(const TourAhead& tour) override {
        followStock();
        wishes_.refresh(leastSaving());
        const PaybackState state{stock_,    rules_,    *router_,      recent_,      wishes_,
                                 estimate_, handling_, walkingSpeed_, leastSaving()};
        return TourPlanner(state, tour).plan();
    }

private:
    /// The margin is for a full window. A saving made on fewer orders needs only its share, but always has to
    /// cover the handling itself.
    Metres leastSaving() const {
        const double seen = static_cast<double>(recent_.orderCount()) / lookback_;
        return std::max({margin_ * seen * handling_, handling_, smallestSaving});
    }

    /// Overflow from a delivery, and its running out, change a SKU's nearest slot without a move.
    void followStock() {
        if (!stock_.isCounted()) {
            return;
        }
        for (const SkuId sku : stock_.skus()) {
            if (stock_.homeOf(sku) != recent_.homeOf(sku)) {
                recent_.relocate(sku, stock_.homeOf(sku));
                wishes_.noteMoved(sku);
            }
        }
    }

    const Stock& stock_;
    const Rules& rules_;
    MetresPerSecond walkingSpeed_;
    Metres handling_;
    double margin_;
    int lookback_;
    std::unique_ptr<Router> router_;
    RecentOrders recent_;
    WishList wishes_;
    LaneEstimate estimate_;
};

} // namespace

PolicyKind paybackKind() {
    return {Policy::Payback,
            {&setting::lookback, &setting::margin, &setting::oldestWeight, &setting::depotPull},
            makeAs<PaybackPolicy>};
}

} // namespace reslot
