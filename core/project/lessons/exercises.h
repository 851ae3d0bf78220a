#pragma once

#include "core/methods/routing/route.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/demand/tour_set.h"
#include "core/scenario/setup.h"

namespace reslot {

/// Choosing the sequence of one order's picks, against the shortest tour.
class RouteExercise {
public:
    explicit RouteExercise(int seed);

    const std::shared_ptr<const Setup>& setup() const { return setup_; }
    std::span<const SlotId> picks() const { return picks_; }
    /// Numbers of picks().
    std::span<const std::size_t> visited() const { return visited_; }
    bool isDone() const { return visited_.size() == picks_.size(); }
    /// Ignored if it has been visited.
    void visit(std::size_t pick);
    void takeBack();

    /// By the shortest walk from each pick to the next, and back to the depot once it is done.
    Route route() const;
    const Route& shortest() const { return shortest_; }
    /// Out of 100: the shortest tour's length over this one's.
    int score() const;

private:
    std::shared_ptr<const Setup> setup_;
    std::vector<SlotId> picks_;
    std::vector<std::size_t> visited_;
    Route shortest_;
};

/// Moving a few SKUs by hand, against the best moves that Reslot finds on the same orders.
class ReslotExercise {
public:
    static constexpr std::size_t mostMoves = 10;

    explicit ReslotExercise(int seed);

    const std::shared_ptr<const Setup>& setup() const { return setup_; }
    const Plan& today() const { return plans_.front(); }
    const Plan& plan() const { return plans_.back(); }
    const Plan& optimisers() const { return optimisers_; }
    /// SKUs that stand elsewhere than at the start, so a swap takes two.
    std::size_t moves() const { return skusMoved(today(), plan()); }
    /// What stands in the two slots changes places. False, and nothing changes, if that is one move too many.
    bool exchange(SlotId one, SlotId other);
    void takeBack();

    double percentSavedBy(const Plan& plan) const;
    /// 100 for saving as much as the optimiser, and more for beating it.
    int score() const;

private:
    std::shared_ptr<const Setup> setup_;

    std::vector<Plan> plans_;
    Plan optimisers_;
};

} // namespace reslot
