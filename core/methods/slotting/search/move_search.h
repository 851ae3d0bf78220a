#pragma once

#include "core/base/jobs/budget.h"
#include "core/methods/slotting/search/lane_model.h"
#include "core/methods/slotting/search/move_limit.h"
#include "core/methods/slotting/search/slot_costs.h"

namespace reslot {

/// The search for the best plan that differs from a given one in only so many SKUs. It anneals as the search
/// for a whole plan does, with a price on each move.
///
/// Best sellers pay only when they move together, so adding one move at a time would gather them wherever
/// they happen to stand.
class MoveSearch {
public:
    enum class Start : std::uint8_t { Afresh, FromAGoodPlan };
    struct Outcome {
        Plan plan;
        Metres cost = 0;
        /// How many it made on the lane model, to be held against usualSteps().
        std::int64_t steps = 0;
    };

    /// `today` must obey the rules, and the `fixed` SKUs stay in it. The problem must outlive the search.
    MoveSearch(const SlottingProblem& problem, Plan today, std::vector<SkuId> fixed);

    /// As many steps as suit the orders and so many moves.
    std::int64_t usualSteps(std::size_t moves) const;
    /// Never worse than `plan` on the tours. Several threads may call it at once; `stream` picks their random
    /// numbers.
    Outcome improve(const Plan& plan, Start start, const MoveTerms& terms, const Budget& budget,
                    std::size_t stream, bool showsProgress = false) const;
    /// The best of several searches from today's slots, side by side. The first tells the problem of its
    /// progress.
    Outcome bestOfChains(const MoveTerms& terms, Budget budget) const;
    /// What the search minimises.
    Metres costOf(const Plan& plan, const MoveTerms& terms) const;

    const Plan& today() const { return today_; }

    /// Without those that go nearly everywhere wherever the SKUs stand. They take the longest to route, and
    /// hardly tell one stage from another.
    const TourSet& toursToRateBy() const { return shortTours_; }
    const SlotCosts& costs() const { return costs_; }

private:
    const SlottingProblem& problem_;
    Plan today_;
    std::vector<SkuId> fixed_;
    TourSet tours_;
    TourSet shortTours_;
    RackDemand demand_;
    SlotCosts costs_;
    SlotCosts gatheringCosts_;
    LaneModel model_;
    /// For the SKU of an average turn: how many tours it is in, and how many picks those have.
    double toursPerTurn_ = 0;
    double picksPerTurn_ = 0;
};

} // namespace reslot
