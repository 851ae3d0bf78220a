#include "core/project/lessons/exercises.h"

#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/stock_settings.h"
#include "core/simulation/plans/plan_comparison.h"

#include <algorithm>

namespace reslot {
namespace {

Settings exerciseFloor(int seed) {
    return Settings()
        .set(setting::aisles, 6)
        .set(setting::bays, 8)
        .set(setting::aislePitch, 3.0)
        .set(setting::bayWidth, 1.2)
        .set(setting::endGap, 1.2)
        .set(setting::startingSlots, StartingSlots::AtRandom)
        .set(setting::drift, 0.0)
        .set(setting::seed, seed);
}

} // namespace

RouteExercise::RouteExercise(int seed)
    : setup_(prepare({.settings = exerciseFloor(seed)
                                      .set(setting::blocks, 2)
                                      .set(setting::bays, 6)
                                      .set(setting::aisles, 8)
                                      .set(setting::products, 190)
                                      .set(setting::orderCount, 1)})) {
    constexpr std::size_t pickCount = 9;
    const Floor& floor = *setup_->floor;
    Random random(seed, RandomStream::Orders);
    std::vector<SpotId> spots = floor.spots().toVector();
    random.shuffle(spots);
    spots.resize(pickCount);
    std::ranges::transform(spots, std::back_inserter(picks_),
                           [&](SpotId spot) { return floor.slotsOf(spot)[random.below(2)]; });
    shortest_ = makeRouter(Routing::Optimal, floor)->route(spots);
}

void RouteExercise::visit(std::size_t pick) {
    if (pick < picks_.size() && std::ranges::count(visited_, pick) == 0) {
        visited_.push_back(pick);
    }
}

void RouteExercise::takeBack() {
    visited_.resize(std::max<std::size_t>(visited_.size(), 1) - 1);
}

Route RouteExercise::route() const {
    const Floor& floor = *setup_->floor;
    Route walked;
    Walk walk(floor.depot(), &walked.corners);
    AislePoint here = floor.grid().aislePointOfDepot();
    for (const std::size_t pick : visited_) {
        walk.goFrom(here, floor.pointOf(picks_[pick]));
        here = floor.aislePointOf(floor.spotOf(picks_[pick]));
    }
    if (isDone()) {
        walk.goFrom(here, floor.depot());
    }
    walked.length = walk.length();
    return walked;
}

int RouteExercise::score() const {
    return isDone() ? static_cast<int>(100 * shortest_.length / route().length + 1e-6) : 0;
}

ReslotExercise::ReslotExercise(int seed)
    : setup_(prepare({.settings = exerciseFloor(seed)
                                      .set(setting::products, 76)
                                      .set(setting::orderCount, 180)
                                      .set(setting::orderSize, 3.0)
                                      .set(setting::skew, 75.0)})),
      plans_{todaysPlan(*setup_)},
      optimisers_(
          makePlanWithin(mostMoves, Slotting::Search, problemOf(*setup_, setup_->orders->size())).plan) {}

bool ReslotExercise::exchange(SlotId one, SlotId other) {
    Plan next = plan();
    for (SlotId& slot : next) {
        slot = slot == one ? other : (slot == other ? one : slot);
    }
    if (skusMoved(today(), next) > mostMoves) {
        return false;
    }
    if (next != plan()) {
        plans_.push_back(next);
    }
    return true;
}

void ReslotExercise::takeBack() {
    plans_.resize(std::max<std::size_t>(plans_.size() - 1, 1));
}

double ReslotExercise::percentSavedBy(const Plan& plan) const {
    const auto walkingUnder = [this](const Plan& slots) {
        const Periods all(OrderRange{0, setup_->orders->size()});
        return measure(comparingModelOf(*setup_), stockAfter({slots}, *setup_), *setup_->orders, all)
            .total()
            .distance;
    };
    return percentSaved(walkingUnder(plan), walkingUnder(today()));
}

int ReslotExercise::score() const {
    return static_cast<int>(std::lround(
        std::max(100 * percentSavedBy(plan()) / std::max(percentSavedBy(optimisers_), 1e-9), 0.0)));
}

} // namespace reslot
