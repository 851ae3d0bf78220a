#pragma once

#include "core/evaluation/picker.h"
#include "core/methods/in_route/policy/policy.h"

namespace reslot {

/// Lets a picker make the moves that the policy of their model chooses.
class InRouteMover {
public:
    /// The picker must outlive it.
    explicit InRouteMover(Picker& picker);

    const InRoutePolicy& policy() const { return *policy_; }

    /// Lets the policy learn from orders without picking them.
    void learnFrom(const Orders& orders, OrderRange range, const std::stop_token& stop);
    /// Picks the batch and makes the moves.
    Tour walk(const Batch& batch);

private:
    const Stock& stock() const { return picker_.warehouse().stock(); }
    /// One for each SKU. They last until the next call.
    OrderLines distinctLinesOf(const Batch& batch);
    TourPlan planMoves(const Route& route, std::int64_t picks);

    Picker& picker_;
    const Settings& settings_;
    Zones zones_;
    /// With sizes, a picker cannot carry every SKU to every slot.
    Rules rules_;
    std::unique_ptr<InRoutePolicy> policy_;
    int movesPerTour_;
    int cartSkus_;

    Seconds perMove_;
    std::vector<OrderLine> distinct_;
};

} // namespace reslot
