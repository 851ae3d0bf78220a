#include "core/simulation/waves/moving_picker.h"

#include "core/base/errors.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "core/methods/in_route/policies.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"

#include <utility>

namespace reslot {
namespace {

/// Notes when each move is lifted and put down, having made sure that the route allows it.
void schedule(TourPlan& plan, const TourAhead& tour, const Stock& stock) {
    if (std::cmp_greater(plan.moves.size(), tour.room)) {
        throw std::logic_error("a policy planned more moves than the cart holds");
    }
    for (Move& move : plan.moves) {
        const auto source = tour.passings.at(stock.floor().spotOf(move.from), plan.direction);
        const auto target = tour.passings.at(stock.floor().spotOf(move.to), plan.direction);
        const Holding* load = stock.find(move.sku, move.from);
        if (load == nullptr || !source || !target || source->first > target->last) {
            throw std::logic_error("a policy planned a move that its route does not allow");
        }
        move.units = load->units;
        move.liftAt = source->first;
        move.putAt = target->last;
    }
    std::ranges::stable_sort(plan.moves, {}, &Move::liftAt);
}

std::unique_ptr<const Rules> carryingRulesFor(const Picker& picker, const Settings& settings) {
    const double litresPerMove = settings[setting::cartLitres] / std::max(settings[setting::movesPerTour], 1);
    return picker.rules().haveSizes() ? std::make_unique<const Rules>(picker.rules().forMovesInRoute(
                                            picker.warehouse().stock().homes(), litresPerMove))
                                      : nullptr;
}

} // namespace

MovingPicker::MovingPicker(const Setup& setup, ComparedRun comparedRun, Policy policy)
    : setup_(setup), comparedRun_(comparedRun), picker_(setup, comparedRun),
      carryingRules_(carryingRulesFor(picker_, setup.settings())),
      policy_(makePolicy(
          policy, {setup.settings(), stock(), setup.zones, carryingRules_ ? *carryingRules_ : setup.rules})),
      movesPerTour_(policy == Policy::NoMoves ? 0 : setup.settings()[setting::movesPerTour]),
      cartSkus_(setup.settings()[setting::cartSkus]), longestDetour_(setup.settings()[setting::detour]) {}

/// The policy learns from tours like those to come, but the warm-up is not worth a search.
void MovingPicker::warmUp(OrderRange orders, const std::stop_token& stop) {
    const bool single = batchingOf(comparedRun_, setup_.settings()) == Batching::Single;
    const Waves waves = Waves::of(*setup_.orders, orders, setup_.settings(), !single);
    Batcher batcher = picker_.batcher(single ? Batching::Single : Batching::AsTheyCome, 1);
    for (std::size_t wave = 0; wave < waves.size(); ++wave) {
        throwIfCancelled(stop);
        for (const Batch& batch : batcher.batch(waves[wave], picker_.homes())) {
            policy_->observe(distinctLinesOf(batch));
        }
    }
}

OrderLines MovingPicker::distinctLinesOf(const Batch& batch) {
    distinct_ = batch.lines;
    if (batch.orders.size() > 1) {
        std::ranges::stable_sort(distinct_, {}, &OrderLine::sku);
        const auto sameSku = [](const OrderLine& a, const OrderLine& b) { return a.sku == b.sku; };
        distinct_.erase(std::unique(distinct_.begin(), distinct_.end(), sameSku), distinct_.end());
    }
    return distinct_;
}

Tour MovingPicker::walk(const Batch& batch) {
    Work work = picker_.pick(batch);
    const OrderLines skus = distinctLinesOf(batch);
    auto [route, plan, via] = planMoves(std::ssize(skus));
    picker_.warehouse().carryOut(plan.moves);
    for (const Move& move : plan.moves) {
        if (!setup_.rules.allow(move.sku, move.to, stock().skusIn(move.to))) {
            throw std::logic_error("a policy made a move that breaks a rule");
        }
    }
    policy_->observe(skus);
    direction_ = plan.direction;
    work.distance = route.length;
    work.moves = std::ssize(plan.moves);
    return {batch.orders,
            picker_.picks(),
            route.walked(direction_),
            std::move(plan.moves),
            work,
            picker_.refilled(),
            via};
}

MovingPicker::Outing MovingPicker::planMoves(std::int64_t picks) {
    Route route = picker_.route();
    const auto room = cartSkus_ == 0
                          ? movesPerTour_
                          : static_cast<int>(std::min<std::int64_t>(movesPerTour_, cartSkus_ - picks));
    if (room <= 0) {
        return {std::move(route), {policy_->usualDirection(), {}}};
    }
    const Passings passings(*setup_.floor, route);
    const TourAhead tour{passings, room};
    TourPlan plan = policy_->plan(tour);
    schedule(plan, tour, stock());
    if (plan.moves.empty() && longestDetour_ > 0) {
        if (std::optional<Outing> longer = planDetour(tour, route.length)) {
            return std::move(*longer);
        }
    }
    return {std::move(route), std::move(plan)};
}

std::optional<MovingPicker::Outing> MovingPicker::planDetour(const TourAhead& tour, Metres directLength) {
    // A rule such as S-shape can get shorter with one more stop. That is not the move's merit.
    const SlotId via = policy_->slotWorthADetour(tour, [&](SlotId slot) {
        const Metres detour = picker_.lengthVia(slot) - directLength;
        return detour >= 0 && detour <= longestDetour_ ? detour : std::numeric_limits<Metres>::infinity();
    });
    if (via == noSlot) {
        return std::nullopt;
    }
    Route route = picker_.route(via);
    const Passings passings(*setup_.floor, route);
    const TourAhead longer{passings, tour.room, route.length - directLength};
    TourPlan plan = policy_->plan(longer);
    schedule(plan, longer, stock());
    return plan.moves.empty() ? std::nullopt : std::optional(Outing{std::move(route), std::move(plan), via});
}

} // namespace reslot
