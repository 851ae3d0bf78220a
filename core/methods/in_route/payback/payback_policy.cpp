#include "core/methods/in_route/payback/payback_policy.h"

#include "core/methods/in_route/payback/tour_planner.h"

namespace reslot {
namespace {

class PaybackPolicy final : public InRoutePolicy {
public:
    explicit PaybackPolicy(const PolicyContext& context)
        : stock_(context.stock), rules_(context.rules), pricer_(context),
          wishes_(pricer_, stock_.skus().size()), estimate_(pricer_) {}

    void observe(OrderLines picked) override {
        pricer_.observe(picked);
        for (const OrderLine& line : picked) {
            if (mayMove(line.sku)) {
                wishes_.noteOrdered(line.sku);
            }
        }
    }

    TourPlan plan(const TourAhead& tour) override {
        followStock();
        pricer_.catchUp();
        wishes_.refresh(pricer_.handling());
        return TourPlanner(state_, tour).plan();
    }

    std::vector<Figure> figures() const override { return pricer_.figures(); }

private:
    bool mayMove(SkuId sku) const { return stock_.homeOf(sku) != noSlot && !rules_.of(sku).isPinned; }

    /// Overflow from a delivery, and its running out, change a SKU's nearest slot without a move.
    void followStock() {
        if (!stock_.isCounted()) {
            return;
        }
        for (const SkuId sku : stock_.skus()) {
            if (stock_.homeOf(sku) != pricer_.recent().homeOf(sku)) {
                pricer_.recent().relocate(sku, stock_.homeOf(sku));
                wishes_.noteMoved(sku);
            }
        }
    }

    const Stock& stock_;
    const Rules& rules_;
    MovePricer pricer_;
    WishList wishes_;
    LaneEstimate estimate_;
    PaybackState state_{stock_, rules_, pricer_, wishes_, estimate_};
};

} // namespace

PolicyKind paybackKind() {
    using namespace setting;
    return {Policy::Payback, {&lookback, &margin, &oldestWeight, &depotPull}, makeAs<PaybackPolicy>};
}

} // namespace reslot
