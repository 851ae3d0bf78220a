#pragma once

#include "core/methods/in_route/policy/policy.h"
#include "core/simulation/waves/picker.h"

namespace reslot {

/// A picker who also makes the moves that the scenario's policy chooses, if that run has any.
class MovingPicker {
public:
    /// The setup must outlive it.
    MovingPicker(const Setup& setup, ComparedRun comparedRun, Policy policy);

    Picker& picker() { return picker_; }
    const InRoutePolicy& policy() const { return *policy_; }
    /// Lets the policy learn from orders without picking them.
    void warmUp(OrderRange orders, const std::stop_token& stop);
    /// Picks the batch and makes the moves.
    Tour walk(const Batch& batch);
    /// Of the latest tour.
    Direction direction() const { return direction_; }

private:
    const Stock& stock() const { return picker_.warehouse().stock(); }
    /// One for each SKU. They last until the next call.
    OrderLines distinctLinesOf(const Batch& batch);
    /// A route with its moves.
    struct Outing {
        Route route;
        TourPlan plan;
        SlotId via = noSlot;
    };
    Outing planMoves(std::int64_t picks);
    std::optional<Outing> planDetour(const TourAhead& tour, Metres directLength);

    const Setup& setup_;
    ComparedRun comparedRun_;
    Picker picker_;
    /// Null without sizes.
    std::unique_ptr<const Rules> carryingRules_;
    std::unique_ptr<InRoutePolicy> policy_;
    int movesPerTour_;
    int cartSkus_;
    Metres longestDetour_;
    Direction direction_ = Direction::Forward;
    std::vector<OrderLine> distinct_;
};

} // namespace reslot
