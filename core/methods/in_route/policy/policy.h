#pragma once

#include "core/base/settings/settings.h"
#include "core/methods/in_route/policy/move.h"
#include "core/methods/routing/passings.h"
#include "core/model/demand/orders.h"
#include "core/model/floor/zones.h"
#include "core/model/rules/rules.h"
#include "core/model/stock/stock.h"

namespace reslot {

/// What a policy may know from the start. It all outlives the policy. The orders are not part of it, so a
/// policy cannot look ahead.
struct PolicyContext {
    const Settings& settings;
    /// As it stands at any moment.
    const Stock& stock;
    const Zones& zones;
    const Rules& rules;
};

/// A tour whose route is fixed and whose picks have been taken out of the stock.
struct TourAhead {
    const Passings& passings;
    /// How many moves the cart has room for; at least 1.
    int room = 0;
};

/// The simulation lifts each SKU when it first passes the source, and puts it down when it last passes the
/// target. A plan that cannot be carried out that way is a bug, and ends the run.
struct TourPlan {
    Direction direction = Direction::Forward;
    std::vector<Move> moves;
};

/// Something that a policy has measured about itself.
struct Figure {
    std::string_view key;
    std::string_view label;
    double value = 0;
    std::string_view unit;
};

/// Decides which SKUs a picker moves along the way.
class InRoutePolicy {
public:
    InRoutePolicy() = default;
    virtual ~InRoutePolicy() = default;
    InRoutePolicy(const InRoutePolicy&) = delete;
    InRoutePolicy& operator=(const InRoutePolicy&) = delete;

    /// Called for every tour once it is over, in the warm-up too, with each of its SKUs once.
    virtual void observe(OrderLines picked) = 0;
    /// Whatever it returns is carried out.
    virtual TourPlan plan(const TourAhead& tour) = 0;
    /// The direction of a tour with no room for moves.
    virtual Direction usualDirection() const { return Direction::Forward; }
    virtual std::vector<Figure> figures() const { return {}; }
};

enum class Policy : std::uint8_t { NoMoves, Gain, Payback };

inline constexpr std::array policyChoices{
    Choice{Policy::NoMoves, "none", "No moves", "Every SKU stays where it is."},
    Choice{Policy::Gain, "gain", "Gain (published)",
           "Xu and Ren's rule: carry popular SKUs, and those sold with them, to free room in zone A."},
    Choice{Policy::Payback, "payback", "Payback",
           "Make the moves that should soon repay their handling, and carry cold SKUs out of their way."}};

/// A policy's entry in the list of policies.
struct PolicyKind {
    Policy id;
    SettingList settings;
    std::unique_ptr<InRoutePolicy> (*make)(const PolicyContext&);
};

template <class SomePolicy>
std::unique_ptr<InRoutePolicy> makeAs(const PolicyContext& context) {
    return std::make_unique<SomePolicy>(context);
}

} // namespace reslot
