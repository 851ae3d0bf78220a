#include "core/evaluation/in_route_mover.h"

#include "core/base/errors.h"
#include "core/evaluation/carrying.h"
#include "core/methods/in_route/policies.h"
#include "core/model/run_settings.h"

#include <utility>

namespace reslot {
namespace {

/// Notes when each move is lifted and put down, having made sure that the route allows it.
void schedule(TourPlan& plan, const TourAhead& tour, const Stock& stock, Seconds perMove) {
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
        move.handling = perMove;
    }
    std::ranges::stable_sort(plan.moves, {}, &Move::liftAt);
}

/// Only the published rule goes by zones.
Zones zonesFor(const InRouteMoves& moves, const Floor& floor) {
    return moves.policy == Policy::Gain ? divideIntoZones(floor, moves.settings.share(setting::zoneA),
                                                          moves.settings.share(setting::zoneB))
                                        : Zones();
}

} // namespace

InRouteMover::InRouteMover(Picker& picker)
    : picker_(picker), settings_(picker.model().inRoute.settings),
      zones_(zonesFor(picker.model().inRoute, stock().floor())),
      rules_(carryingRulesFor(*picker.model().rules, stock(), settings_)),
      policy_(makePolicy(picker.model().inRoute.policy, {settings_, stock(), zones_, rules_})),
      movesPerTour_(settings_[setting::movesPerTour]), cartSkus_(settings_[setting::cartSkus]),
      perMove_(settings_[setting::moveSeconds]) {}

/// The policy learns from tours like those to come, but these are not worth a search.
void InRouteMover::learnFrom(const Orders& orders, OrderRange range, const std::stop_token& stop) {
    BatchingTerms terms = picker_.model().batching;
    if (terms.rule != Batching::Single) {
        terms.rule = Batching::AsTheyCome;
    }
    const Waves waves = Waves::of(orders, range, terms);
    Batcher batcher = picker_.batcher(orders, range, terms);
    for (std::size_t wave = 0; wave < waves.size(); ++wave) {
        throwIfCancelled(stop);
        for (const Batch& batch : batcher.batch(waves[wave], picker_.homes())) {
            policy_->observe(distinctLinesOf(batch));
        }
    }
}

OrderLines InRouteMover::distinctLinesOf(const Batch& batch) {
    distinct_ = batch.lines;
    if (batch.orders.size() > 1) {
        std::ranges::stable_sort(distinct_, {}, &OrderLine::sku);
        const auto sameSku = [](const OrderLine& a, const OrderLine& b) { return a.sku == b.sku; };
        distinct_.erase(std::unique(distinct_.begin(), distinct_.end(), sameSku), distinct_.end());
    }
    return distinct_;
}

Tour InRouteMover::walk(const Batch& batch) {
    const Work work = picker_.pick(batch);
    const OrderLines skus = distinctLinesOf(batch);
    const Route route = picker_.route();
    TourPlan plan = planMoves(route, std::ssize(skus));
    Tour tour = picker_.finish(batch, work, route, plan.direction, std::move(plan.moves));
    for (const Move& move : tour.moves) {
        if (!picker_.model().rules->allow(move.sku, move.to, stock().skusIn(move.to))) {
            throw std::logic_error("a policy made a move that breaks a rule");
        }
    }
    policy_->observe(skus);
    return tour;
}

TourPlan InRouteMover::planMoves(const Route& route, std::int64_t picks) {
    const auto room = cartSkus_ == 0
                          ? movesPerTour_
                          : static_cast<int>(std::min<std::int64_t>(movesPerTour_, cartSkus_ - picks));
    if (room <= 0) {
        return {policy_->usualDirection(), {}};
    }
    const Passings passings(stock().floor(), route);
    const TourAhead tour{passings, room};
    TourPlan plan = policy_->plan(tour);
    schedule(plan, tour, stock(), perMove_);
    return plan;
}

} // namespace reslot
